// What the forms of the dialect stand for, as C# 9.
import type { Declaration, FieldDeclaration, Parameter, PropertyDeclaration, Span } from '../../syntax/ast';
import { Modifier, type TypeDeclaration, type TypeSyntax } from '../../syntax/ast';
import type { SyntaxTree } from '../../syntax/tree';

export const ACCESS = Modifier.Public | Modifier.Private | Modifier.Protected | Modifier.Internal;
const NOT_STORED = Modifier.Static | Modifier.Const | Modifier.Abstract | Modifier.Extern;

/** A field or an automatic property. */
interface Datum {
  readonly name: string;
  readonly type: string;
  readonly isPointer: boolean;
  readonly isProperty: boolean;
  readonly isParameter: boolean;
}

export interface Insertion {
  readonly offset: number;
  readonly text: string;
}

/** The `ref` of a parameter that is declared `readonly ref`, and so means `in`. */
export function refKeywordOf(tree: SyntaxTree, { start, promise, refKind, type, name }: Parameter): Span | undefined {
  if (!promise || refKind !== 'in') return undefined;
  return tree.tokens({ start, end: (type ?? name).start }).findLast(({ text }) => text === 'ref');
}

export function storesData(member: Declaration): member is FieldDeclaration | PropertyDeclaration {
  if (member.modifiers & NOT_STORED) return false;
  if (member.kind === 'field') return !member.isEvent;
  const isPlain = member.kind === 'property' && member.form === 'property' && !member.explicitInterface;
  return isPlain && (member.usesFieldKeyword || member.accessors.some((accessor) => !accessor.body));
}

export function lacksAccessibility(member: Declaration): boolean {
  return (member.modifiers & ACCESS) === 0;
}

/** The code in a span, on one line and with no comments. */
export function spell(tree: SyntaxTree, span: Span): string {
  const tokens = tree.tokens(span);
  return tokens.map(({ start, text }, i) => (i > 0 && start > tokens[i - 1].end ? ` ${text}` : text)).join('');
}

export function selfOf(tree: SyntaxTree, { name, typeParameters }: TypeDeclaration): string {
  const parameters = typeParameters.map((parameter) => spell(tree, parameter.name)).join(', ');
  return spell(tree, name) + (parameters && `<${parameters}>`);
}

function dataOf(tree: SyntaxTree, type: TypeDeclaration): Datum[] {
  return type.members.filter(storesData).flatMap((member) => {
    const isProperty = member.kind === 'property';
    return (isProperty ? [member] : member.variables).map(({ name, initializer }) => ({
      name: spell(tree, name),
      type: spell(tree, member.type),
      isPointer: member.type.kind === 'pointerType' || member.type.kind === 'functionPointerType',
      isProperty,
      isParameter: !isProperty || !initializer,
    }));
  });
}

/** A type's spelling without what does not make an overload differ. */
function normalized(type: string): string {
  return type
    .replace(/\s|@|[\p{L}\p{N}_]+(\.|::)/gu, '')
    .replace(/^(object|Object|dynamic)\??$/, 'object')
    .replace(/^string\?$/, 'string');
}

/** The constructor and the members of equality, one to a line. Each gives way to one that is written. */
export function valueMembers(tree: SyntaxTree, type: TypeDeclaration): string[] {
  const self = selfOf(tree, type);
  const data = dataOf(tree, type);
  const typesOf = (parameters: readonly Parameter[]): string[] =>
    parameters.map((each) => (each.type && each.refKind === 'none' ? spell(tree, each.type) : ''));
  const isWritten = (name: string, ...types: string[]): boolean =>
    type.members.some(
      (member) =>
        member.kind === 'method' &&
        member.name.text === name &&
        !member.explicitInterface &&
        typesOf(member.parameters).map(normalized).join() === types.map(normalized).join(),
    );
  const head = data.some((datum) => datum.isPointer) ? 'public unsafe' : 'public';
  const members: string[] = [];

  const given = data.filter((datum) => datum.isParameter);
  if (given.length > 0 && !type.parameters && !isWritten(type.name.text, ...given.map((datum) => datum.type))) {
    const parameters = given.map((datum) => `${datum.type} ${datum.name}`).join(', ');
    const assignments = given.map(({ name }) => `this.${name} = ${name};`).join(' ');
    // Before C# 11 a constructor must assign every field before it uses a property.
    const start = given.some((datum) => datum.isProperty) ? ' : this()' : '';
    members.push(`${head} ${spell(tree, type.name)}(${parameters})${start} { ${assignments} }`);
  }
  if (type.isRecord) return members;

  const comparer = (datum: Datum): string =>
    `global::System.Collections.Generic.EqualityComparer<${datum.type}>.Default`;
  const tests = data.map((datum) => {
    const [mine, theirs] = [`this.${datum.name}`, `other.${datum.name}`];
    return datum.isPointer ? `(void*)${mine} == (void*)${theirs}` : `${comparer(datum)}.Equals(${mine}, ${theirs})`;
  });
  const hash = data
    .map((datum) =>
      datum.isPointer ? `(int)(void*)this.${datum.name}` : `${comparer(datum)}.GetHashCode(this.${datum.name}!)`,
    )
    .map((part) => `hash = hash * -1521134295 + ${part}; `);
  if (!isWritten('Equals', self))
    members.push(`${head} bool Equals(${self} other) => ${tests.join(' && ') || 'true'};`);
  if (!isWritten('Equals', 'object')) {
    members.push(`public override bool Equals(object obj) => obj is ${self} other && Equals(other);`);
  }
  if (!isWritten('GetHashCode')) {
    members.push(`${head} override int GetHashCode() { unchecked { int hash = 17; ${hash.join('')}return hash; } }`);
  }
  for (const [operator, not] of [
    ['==', ''],
    ['!=', '!'],
  ]) {
    if (isWritten(operator, self, self)) continue;
    members.push(`public static bool operator ${operator}(${self} left, ${self} right) => ${not}left.Equals(right);`);
  }
  return members;
}

/** Adds `IEquatable<T>` to the struct's interfaces, unless it is there. */
export function equatableClause(tree: SyntaxTree, type: TypeDeclaration): Insertion[] {
  const wanted = `IEquatable<${selfOf(tree, type)}>`;
  const isWanted = (base: TypeSyntax): boolean => normalized(spell(tree, base)) === normalized(wanted);
  if (type.isRecord || type.baseTypes.some(isWanted)) return [];
  const end = type.constraints[0]?.start ?? type.braces?.start ?? type.end - 1;
  const offset = tree.tokens({ start: type.name.start, end }).at(-1)!.end;
  return [{ offset, text: `${type.baseTypes.length > 0 ? ',' : ' :'} global::System.${wanted}` }];
}
