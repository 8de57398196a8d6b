import { inactiveCodeMentions } from '../../analysis/uses/inactive-code';
import type { BoundExpression, SourceFile, Type } from '../../semantics';
import { isKeyword } from '../../syntax';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';

/** Words that mean something in some bodies without being declared there. */
const IMPLICIT_NAMES = ['_', 'args', 'await', 'field', 'value', 'var'];

/** Gives out names for new locals: each differs from the others, and neither clashes with nor hides one in use. */
export class FreeNames {
  private readonly taken = new Set(IMPLICIT_NAMES);

  /** For the member that holds `span`. */
  constructor(
    private readonly file: SourceFile,
    span: Span,
  ) {
    const { tree } = file;
    const member = tree.declarations.findLast((each) => each.kind !== 'accessor' && contains(each, span));
    const tokens = tree.tokens(member ?? tree.root);
    tokens.forEach(({ text }, i) => {
      if (tokens[i - 1]?.text !== '.') this.taken.add(text.replace(/^@/, ''));
    });
  }

  /** The first of the wishes that is free, or else the last with a number. */
  take(...wishes: readonly string[]): string {
    const isFree = (name: string): boolean =>
      !this.taken.has(name) && !isKeyword(name) && !inactiveCodeMentions(this.file.tree, [name]);
    let name = wishes.find(isFree);
    for (let number = 2; name === undefined; number++) name = [`${wishes.at(-1)}${number}`].find(isFree);
    this.taken.add(name);
    return name;
  }
}

/** `m_Position`, `_position` and `Position` give `position`; `UIState` gives `uiState`. */
export function camelCase(name: string): string {
  const bare = name.replace(/^(?:[ms]_|_+)(?=\p{L})/u, '');
  return bare.replace(/^\p{Lu}(?:\p{Lu}*(?!\p{Ll}))?/u, (capitals) => capitals.toLowerCase());
}

function namesOfType(type: Type): string[] {
  const isPlain = type.kind === 'named' && !type.definition.special;
  return isPlain ? [camelCase(type.definition.name.replace(/^I(?=\p{Lu}\p{Ll})/u, ''))] : [];
}

/** What a local that holds this value might be called, the best first. */
export function namesFor(expression: BoundExpression, fallback = 'copy'): string[] {
  const member =
    expression.kind === 'field'
      ? expression.field.name
      : expression.kind === 'property' && expression.property.form === 'property'
        ? expression.property.name
        : expression.kind === 'call'
          ? /^(?:Get|Find|Create)(\p{Lu}.*)/u.exec(expression.method.name)?.[1]
          : undefined;
  return [...(member ? [camelCase(member)] : []), ...namesOfType(expression.type), fallback].filter((name) =>
    /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name),
  );
}
