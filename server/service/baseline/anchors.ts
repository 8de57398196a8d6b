import { ancestorsAt, type SyntaxTree } from '../../syntax';
import type { Member, NamespaceDeclaration, Node, Parameter, Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { isUnit } from '../broken-code';

/** Where a finding is, in terms that outlast moved lines and a new layout. */
export interface Anchor {
  /** As in `Game.Arena.Update(float)`. Empty outside any type. */
  readonly member: string;
  /** As in `reload.Tick(seconds)`. */
  readonly code: string;
}

/** Enough to tell two statements apart, and still one line of a diff. */
const LONGEST_CODE = 200;
const WORD = /[\p{L}\p{N}_@"'$]/u;

/** The tokens, spaced in one fixed way. What stands in braces is left out, unless `kept` lies there. */
function codeOf(tree: SyntaxTree, span: Span, kept: Span): string {
  const parts: string[] = [];
  const opened: { index: number; start: number }[] = [];
  for (const { text, start, end } of tree.tokens(span)) {
    if (text === '{') opened.push({ index: parts.length, start });
    const open = text === '}' ? opened.pop() : undefined;
    if (open && !contains({ start: open.start, end }, kept)) parts.splice(open.index + 1, Infinity, '…');
    // Formatters add and remove the last comma of a list.
    if ((text === '}' || text === ']') && parts.at(-1) === ',') parts.pop();
    parts.push(text);
  }
  const spaced = parts.map((part, index) => {
    const before = parts[index - 1] ?? '';
    const isApart = before === ',' || (WORD.test(before.slice(-1)) && WORD.test(part[0] ?? ''));
    return isApart || before.endsWith('=') || part.endsWith('=') ? ` ${part}` : part;
  });
  // A string that spans lines has the file's line ends and indentation in it.
  return spaced.join('').replace(/\s+/g, ' ').trim();
}

function nameOf(tree: SyntaxTree, node: Member | NamespaceDeclaration): string {
  const written = (span: Span | undefined): string => (span ? codeOf(tree, span, span) : '');
  const types = (parameters: readonly Parameter[]): string => parameters.map(({ type }) => written(type)).join(', ');
  switch (node.kind) {
    case 'namespace':
      return written(node.name);
    case 'field':
      return node.variables[0]?.name.text ?? '';
    case 'method':
      return `${node.name.text}(${types(node.parameters)})`;
    case 'property':
      return node.form === 'indexer' ? `this[${types(node.parameters)}]` : node.name.text;
    default:
      return node.name.text;
  }
}

const NAMED: ReadonlySet<Node['kind']> = new Set(['namespace', 'type', 'field', 'method', 'property', 'enumMember']);
const isNamed = (node: Node): node is Member | NamespaceDeclaration => NAMED.has(node.kind);

/**
 * The code is the whole expression that the finding is part of, as a rule may mark less of one that is wrapped. Of
 * `if (timer.Tick()) Fire();` that is the condition.
 */
export function anchorAt(tree: SyntaxTree, span: Span): Anchor {
  const ancestors = ancestorsAt(tree, span);
  const unit = ancestors.findLastIndex((node) => isUnit(node) || isNamed(node));
  const part = unit < 0 ? span : (ancestors[unit + 1] ?? ancestors[unit]);
  const names = ancestors.filter(isNamed).map((node) => nameOf(tree, node));
  return { member: names.join('.'), code: [...codeOf(tree, part, span)].slice(0, LONGEST_CODE).join('') };
}

/** Every `member` that an anchor in this file could have. */
export function membersOf(tree: SyntaxTree): Set<string> {
  const namesIn = (nodes: readonly (Member | NamespaceDeclaration)[], prefix: string): string[] =>
    nodes.flatMap((node) => {
      const name = prefix + nameOf(tree, node);
      return [name, ...('members' in node ? namesIn(node.members, `${name}.`) : [])];
    });
  return new Set(['', ...namesIn(tree.root.members, '')]);
}

/** `Update`, of `Game.Arena.Update(float)`. */
export function simpleName(member: string): string {
  return member.replace(/[([].*/, '').replace(/.*\./, '');
}
