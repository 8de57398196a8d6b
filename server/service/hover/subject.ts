import type {
  BoundBody,
  BoundExpression,
  BoundNode,
  Member,
  MethodSymbol,
  SourceFile,
  Type,
  Variable,
} from '../../semantics';
import { forEachBoundChild, resolveType, scopeAt } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import type { Node, Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';

/** What the cursor is on. */
export type Subject = Span &
  (
    | { readonly kind: 'type'; readonly type: Type; readonly isDeclaration: boolean }
    | { readonly kind: 'member'; readonly member: Member }
    | { readonly kind: 'variable'; readonly variable: Variable; readonly body: BoundBody | undefined }
    | ({ readonly kind: 'expression'; readonly body: BoundBody } & Found<BoundExpression>)
  );

interface Found<T extends BoundNode> {
  readonly node: T;
  /** The method, lambda or local function that holds it directly. */
  readonly owner: MethodSymbol;
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });

/** The bound nodes of a body that pass `test`, parents first. */
export function findBound(body: BoundBody, test: (node: BoundNode) => boolean): Found<BoundNode>[] {
  const found: Found<BoundNode>[] = [];
  const visit = (node: BoundNode, owner: MethodSymbol): void => {
    if (test(node)) found.push({ node, owner });
    const inner = node.kind === 'lambda' || node.kind === 'localFunction' ? node.body.method : owner;
    forEachBoundChild(node, (child) => visit(child, inner));
  };
  visit(body.block, body.method);
  return found;
}

export function subjectAt(file: SourceFile, offset: number): Subject | undefined {
  const character = { start: offset, end: offset + 1 };
  const path = ancestorsAt(file.tree, character);
  const node = path.at(-1)!;
  const declared = declaredAt(file, character);
  if (declared) return declared;
  const bodies = file.methods
    .filter(({ syntax }) => !syntax || contains(syntax, character))
    .flatMap(({ body }) => body ?? []);
  const inBodies = (find: (body: BoundBody) => Subject | undefined): Subject | undefined =>
    bodies.map(find).find(Boolean);
  switch (node.kind) {
    case 'name': {
      const span = { start: node.start, end: node.typeArguments ? file.tree.text.indexOf('<', node.start) : node.end };
      const subject = inBodies((body) => expressionAt(body, path, span) ?? implicitTypeAt(body, path));
      return subject ?? typeAt(file, path, span);
    }
    case 'this':
      return inBodies((body) => expressionAt(body, path, spanOf(node)));
    case 'elementAccess':
      return /[[\]]/.test(file.tree.text[offset])
        ? inBodies((body) => expressionAt(body, path, spanOf(node)))
        : undefined;
    case 'tupleType':
    case 'nullableType':
      return /[()?]/.test(file.tree.text[offset]) ? typeAt(file, path, spanOf(node)) : undefined;
    default:
      return inBodies((body) => variableAt(body, character));
  }
}

/** The type, member or parameter whose declared name is there. */
function declaredAt(file: SourceFile, character: Span): Subject | undefined {
  const isThere = ({ location }: Member | Variable): boolean =>
    location?.file === file && contains(location, character);
  for (const type of file.types) {
    const part = type.parts.find((each) => each.file === file && contains(each.syntax, character));
    if (!part) continue;
    const { name } = part.syntax;
    if (contains(name, character)) return { kind: 'type', type: type.type, isDeclaration: true, ...spanOf(name) };
    const accessors = type.properties.flatMap(({ getter, setter }) => [getter ?? [], setter ?? []].flat());
    const member = [...type.properties, ...type.fields, ...type.methods, ...accessors].find(isThere);
    if (member) return { kind: 'member', member, ...spanOf(member.location!) };
    const variable = type.methods.flatMap((method) => method.parameters).find(isThere);
    if (variable) return { kind: 'variable', variable, body: undefined, ...spanOf(variable.location!) };
  }
  return undefined;
}

function variablesOf(node: BoundNode): readonly (Variable | undefined)[] {
  switch (node.kind) {
    case 'declaration':
    case 'foreach':
      return [node.variable];
    case 'variable':
      return node.isDeclaration ? [node.variable] : [];
    case 'lambda':
    case 'localFunction':
      return node.body.method.parameters;
    case 'is':
      return node.pattern.variables.map((each) => each.variable);
    default:
      return [];
  }
}

function variableWhere(body: BoundBody, test: (name: Span) => boolean): Variable | undefined {
  const passes = (variable: Variable | undefined): boolean => !!variable?.location && test(variable.location);
  const [found] = findBound(body, (node) => variablesOf(node).some(passes));
  return found && variablesOf(found.node).find(passes);
}

function variableAt(body: BoundBody, character: Span): Subject | undefined {
  const variable = variableWhere(body, (name) => contains(name, character));
  return variable && { kind: 'variable', variable, body, ...spanOf(variable.location!) };
}

/** `var` stands for the type of the variable whose name follows it. */
function implicitTypeAt(body: BoundBody, path: readonly Node[]): Subject | undefined {
  const [parent, node] = path.slice(-2);
  if (node.kind !== 'name' || node.text !== 'var') return undefined;
  const variable = variableWhere(body, (name) => name.start >= node.end && contains(parent, name));
  return variable && { kind: 'type', type: variable.type, isDeclaration: false, ...spanOf(node) };
}

const NAMED_KINDS: ReadonlySet<BoundNode['kind']> = new Set([
  ...(['variable', 'this', 'field', 'property', 'call', 'delegate'] as const),
  ...(['arrayElement', 'pointerElement', 'inlineElement'] as const),
]);

/** A name stands for the access that ends in it, and that for the call of it. */
function expressionAt(body: BoundBody, path: readonly Node[], span: Span): Subject | undefined {
  let at = path.length - 1;
  const access = path[at - 1];
  if (access.kind === 'memberAccess' && access.name === path[at]) at--;
  const call = path[at - 1];
  const wanted = call.kind === 'invocation' && call.callee === path[at] ? [path[at], call] : [path[at]];
  const isWritten = (node: BoundNode): boolean =>
    node.kind === 'this' ? !node.isImplicit : node.kind !== 'call' || node.syntax.kind === 'invocation';
  const candidates = findBound(
    body,
    (node) => wanted.includes(node.syntax) && NAMED_KINDS.has(node.kind) && isWritten(node),
  );
  // `p->x` has the `*p` that it implies below it; `foreach (… in x)` has calls that nobody typed above it.
  const found = candidates.find(({ node }) => node.syntax === wanted[0]) ?? candidates[0];
  return found && { kind: 'expression', body, node: found.node as BoundExpression, owner: found.owner, ...span };
}

/** A name that is no expression, or a tuple or nullable type. `Outer.Inner` in an expression is a member access. */
function typeAt(file: SourceFile, path: readonly Node[], span: Span): Subject | undefined {
  const [parent, node] = path.slice(-2);
  const whole = 'name' in parent && parent.name === node && parent.kind !== 'attribute' ? parent : node;
  const syntax = asTypeSyntax(whole);
  return (
    syntax && { kind: 'type', type: resolveType(syntax, scopeAt(file, node.start)), isDeclaration: false, ...span }
  );
}

function asTypeSyntax(node: Node): Parameters<typeof resolveType>[0] | undefined {
  switch (node.kind) {
    case 'name':
    case 'qualifiedName':
    case 'aliasQualifiedName':
    case 'tupleType':
    case 'nullableType':
      return node;
    case 'memberAccess': {
      const left = asTypeSyntax(node.receiver);
      if (!left || (left.kind !== 'name' && left.kind !== 'qualifiedName' && left.kind !== 'aliasQualifiedName'))
        return undefined;
      return { kind: 'qualifiedName', left, name: node.name, start: node.start, end: node.end };
    }
    default:
      return undefined;
  }
}
