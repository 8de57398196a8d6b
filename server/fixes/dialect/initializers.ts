// `key with { Name = n }` becomes `key.__With().__Name(n)`: each call gives a copy with one member changed.
import { type Chain, chainsIn, copyStyleOf, isSetByInitializer } from '../../analysis/dialect';
import { type SourceFile, typeNameAt } from '../../semantics';
import type * as A from '../../syntax/ast';
import { Modifier } from '../../syntax/ast';
import type { SyntaxTree } from '../../syntax/tree';
import type { FixContext } from '../context';
import { insert, replace, tokenBefore } from '../edit/text';
import type { Target, TextEdit } from '../fix';
import { ACCESS, selfOf, spell, storesData } from './meaning';

const HIDDEN =
  '[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]';

interface Settable {
  readonly name: A.Identifier;
  readonly type: A.TypeSyntax;
  readonly access: string;
  readonly isField: boolean;
}

function accessOf(member: A.FieldDeclaration | A.PropertyDeclaration): string {
  const setter = member.kind === 'property' ? member.accessors.find(({ name }) => name.text !== 'get') : undefined;
  const written = (setter?.modifiers ?? 0) & ACCESS || member.modifiers & ACCESS;
  if (written === 0) return storesData(member) ? 'public' : 'private';
  return written & Modifier.Public ? 'public' : written & Modifier.Internal ? 'internal' : 'private';
}

function settablesOf({ members, isRecord, parameters }: A.TypeDeclaration): Settable[] {
  const data = members.filter((member) => member.kind === 'field' || member.kind === 'property');
  const namesOf = (member: (typeof data)[number]): A.Identifier[] =>
    member.kind === 'field' ? member.variables.map(({ name }) => name) : [member.name];
  const written = new Set(data.flatMap(namesOf).map(({ text }) => text));
  const positional = (isRecord ? (parameters ?? []) : []).filter(({ name }) => !written.has(name.text));
  return [
    ...positional.map(({ name, type }) => ({ name, type: type!, access: 'public', isField: false })),
    ...data.filter(isSetByInitializer).flatMap((member) =>
      namesOf(member).map((name) => ({
        name,
        type: member.type,
        access: accessOf(member),
        isField: member.kind === 'field',
      })),
    ),
  ];
}

/** The members of an immutable struct that chains call, one to a line. */
export function copyMembers(tree: SyntaxTree, type: A.TypeDeclaration, target: Target): string[] {
  const style = copyStyleOf(type, target);
  if (!style) return [];
  const self = selfOf(tree, type);
  const members = settablesOf(type).flatMap(({ name, type: written, access, isField }) => {
    const [member, valueType] = [spell(tree, name), spell(tree, written)];
    const unsafe = valueType.includes('*') ? 'unsafe ' : '';
    const head = `${HIDDEN} ${access} ${unsafe}${self} __${name.text}(${valueType} value)`;
    if (style === 'inPlace') {
      const write = `global::System.Runtime.CompilerServices.Unsafe.AsRef(in copy.${member}) = value;`;
      const body = isField ? `{ var copy = this; ${write} return copy; }` : `=> this with { ${member} = value };`;
      return unsafe ? [] : `${head} ${body}`;
    }
    const marker = `__Sets${name.text}`;
    const parameters = `in ${self} from, ${marker} _, ${valueType} value`;
    return [
      `private struct ${marker} { }`,
      `private ${unsafe}${spell(tree, type.name)}(${parameters}) { this = from; this.${member} = value; }`,
      `${head} => new ${self}(in this, default(${marker}), value);`,
    ];
  });
  return [`${HIDDEN} public ${self} __With() => this;`, ...members];
}

const PRIMARY: ReadonlySet<A.Node['kind']> = new Set([
  ...(['name', 'this', 'memberAccess', 'elementAccess', 'invocation', 'parenthesized'] as const),
  ...(['objectCreation', 'default', 'checkedExpression'] as const),
]);

/** Each piece closes the call before it, so the pieces fit together whichever of them `#if` leaves out. */
function editsOf(chain: Chain, file: SourceFile, chained: ReadonlySet<A.Node>): TextEdit[] {
  const syntax = chain.syntax as A.With | A.ObjectCreation;
  const { start, end, elements } = syntax.initializer!;
  const before = tokenBefore(file, start, syntax.start)!;
  const needsArguments = syntax.kind === 'objectCreation' && before.text !== ')';
  const edits = [
    replace(file, { start, end: start + 1 }, `${needsArguments ? '()' : ''}.__With(`),
    replace(file, { start: end - 1, end }, ')'),
  ];
  if (syntax.kind === 'with') {
    const needsParentheses = !PRIMARY.has(syntax.operand.kind) && !chained.has(syntax.operand);
    if (needsParentheses) edits.push(insert(file, syntax.operand.start, '('));
    edits.push(replace(file, before, needsParentheses ? ')' : ''));
  } else if (!syntax.type) {
    edits.push(insert(file, syntax.start + 'new'.length, ` ${typeNameAt(chain.type, file, syntax.start)}`));
  }
  (elements as readonly A.Assignment[]).forEach(({ left, right, end: last }, i) => {
    const equals = file.tree.tokens({ start: left.end, end: right.start })[0];
    const [comma] = file.tree.tokens({ start: last, end: elements[i + 1]?.start ?? end - 1 });
    edits.push(replace(file, left, `).__${(left as A.Name).text}`), replace(file, equals, '('));
    if (comma) edits.push(replace(file, comma, ' '));
  });
  return edits;
}

export function chainEdits(file: SourceFile, targetOf: FixContext['targetOf']): TextEdit[] {
  const chains = file.methods.flatMap(({ body }) => (body ? chainsIn(body, targetOf) : []));
  const chained = new Set(chains.map(({ syntax }) => syntax));
  return chains.flatMap((chain) => editsOf(chain, file, chained));
}
