import type { TypeDefinition } from '../../semantics';
import type { Span } from '../../syntax/ast';
import type { RuleContext } from '../rule';

/** The type's name, if this file is the one to report it in: that of its first part that is not generated. */
export function nameHere(type: TypeDefinition, context: RuleContext): Span | undefined {
  const part = type.parts.find(({ file }) => context.isEditable(file));
  return part?.file === context.file ? part.syntax.name : undefined;
}
