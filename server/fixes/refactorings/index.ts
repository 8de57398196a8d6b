import type { SourceFile, TypeDefinition } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import type { FixContext } from '../context';
import { generateEquality, keepsEqualValues } from '../equality';
import type { Fix } from '../fix';
import { aliasPath } from './alias';
import { makeImmutable } from './immutable';

export interface Refactoring extends Fix {
  /** Why it cannot be done here. It then has no edits. */
  readonly refusal?: string;
}

export interface RefactoringOptions {
  /** The editor asks by itself, as the cursor moves: what searches the workspace is left out. */
  readonly isAutomatic?: boolean;
  /** Also list what cannot be done, with the reason. */
  readonly withRefusals?: boolean;
}

/** The struct whose modifiers, keyword or name the span is on. */
function structAt(file: SourceFile, span: Span): TypeDefinition | undefined {
  return file.types.find(
    ({ typeKind, parts }) =>
      typeKind === 'struct' &&
      parts.some(
        ({ file: home, syntax: { attributes, start, name } }) =>
          home === file && contains({ start: attributes.at(-1)?.end ?? start, end: name.end }, span),
      ),
  );
}

/** The refactorings at a place. None needs a finding. */
export function refactoringsAt(context: FixContext, span: Span, options: RefactoringOptions = {}): Refactoring[] {
  const struct = structAt(context.file, span);
  if (!struct) return aliasPath(context, span);
  const isBroken = ({ file, syntax }: TypeDefinition['parts'][number]): boolean =>
    file.tree.problems().some((problem) => contains(syntax, problem));
  if (struct.parts.some(isBroken)) return [];
  const immutable = options.isAutomatic ? undefined : makeImmutable(struct, context);
  const equality = generateEquality(struct, context);
  return [
    ...(immutable && (options.withRefusals || !immutable.refusal) ? [immutable] : []),
    ...(equality && keepsEqualValues(struct) ? [equality] : []),
  ];
}
