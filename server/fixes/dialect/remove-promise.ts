import { promiseOf } from '../../analysis/dialect';
import type { MethodSymbol, SourceFile, TypeDefinition, Variable } from '../../semantics';
import { displayName } from '../../semantics';
import type { PromiseMark, TypeDeclaration } from '../../syntax/ast';
import type { FixContext } from '../context';
import { headOf } from '../edit/modifiers';
import { indentAt, styleOf } from '../edit/style';
import { insert, removeWord, replace, textOf, titled } from '../edit/text';
import type { Fix, TextEdit } from '../fix';
import { passByReference } from '../signatures/parameter';
import { equatableClause, lacksAccessibility, refKeywordOf, storesData, valueMembers } from './meaning';

/** Giving up a promise is a decision, so none of these fixes is applied in bulk. */
function removal(file: SourceFile, mark: PromiseMark, name: string, edits: readonly TextEdit[]): Fix {
  const title = `Remove ${titled(textOf(file, mark))} from ${titled(name)}`;
  return {
    title: mark.word === 'let' ? `Declare ${titled(name)} with 'var'` : title,
    isSafe: false,
    isManual: true,
    edits,
  };
}

export function removeVariablePromise(variable: Variable, context: FixContext): Fix[] {
  const { location, name } = variable;
  const mark = promiseOf(variable);
  if (!location || !mark) return [];
  // C# lets nobody write the variable of a `foreach`, promise or not.
  if (variable.kind === 'local' && variable.form === 'foreach' && variable.refKind === 'none') return [];
  const { file } = location;
  if (mark.word === 'let') return [removal(file, mark, name, [replace(file, mark, 'var')])];
  if (variable.kind === 'local' || !variable.syntax || !refKeywordOf(file.tree, variable.syntax)) {
    return [removal(file, mark, name, [removeWord(file, mark)])];
  }
  // Without `readonly` it is a plain `ref`, which its callers must write too.
  const edits = passByReference(variable, 'ref', context);
  return edits ? [removal(file, mark, name, edits)] : [];
}

export function removeMethodPromise(method: MethodSymbol): Fix[] {
  const mark = promiseOf(method);
  const file = method.location?.file;
  return file && mark ? [removal(file, mark, displayName(method), [removeWord(file, mark)])] : [];
}

export function removeTypePromise(type: TypeDefinition): Fix[] {
  const parts = type.parts.filter((part) => part.syntax.promise);
  const edits = parts.flatMap(({ file, syntax }) => [
    removeWord(file, syntax.promise!),
    ...(syntax.keyword === 'struct' ? spellOut(file, syntax) : []),
  ]);
  return [removal(parts[0].file, parts[0].syntax.promise!, type.name, edits)];
}

/** Writes out what `immutable` gave the struct, since its users rely on that. */
function spellOut(file: SourceFile, type: TypeDeclaration): TextEdit[] {
  const { tree } = file;
  if (!type.braces) return [];
  const { lineEnd, indent } = styleOf(file);
  const margin = indentAt(file, type.start);
  const members = valueMembers(tree, type).flatMap((member) =>
    member.includes('(object obj)')
      ? ['#nullable disable', margin + indent + member, '#nullable restore']
      : margin + indent + member,
  );
  const close = type.braces.end - 1;
  const blank = { start: tree.text.slice(0, close).trimEnd().length, end: close };
  return [
    ...equatableClause(tree, type).map(({ offset, text }) => insert(file, offset, text)),
    ...type.members
      .filter((member) => storesData(member) && lacksAccessibility(member))
      .map((member) => insert(file, headOf(file, member)[0].start, 'public ')),
    replace(file, blank, ['', '', ...members, margin].join(lineEnd)),
  ];
}
