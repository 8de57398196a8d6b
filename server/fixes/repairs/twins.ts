import { chainOf } from '../../analysis/storage/spelling';
import { nameIn } from '../../analysis/uses/exhaustive';
import type { BoundCall, BoundExpression, BoundForeach, BoundProperty, LocalSymbol, NamedType } from '../../semantics';
import { instantiate, sameType, walkBound } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { insert, replace, textOf, titled } from '../edit/text';
import { spellType } from '../edit/type-names';
import type { TextEdit } from '../fix';
import { findNode, isVariable, loopOf, type Scope, type Step } from './scope';

/** Entities pairs what reads with what writes, by name: `ValueRO` with `ValueRW`, and `RefRO<T>` with `RefRW<T>`. */

const twinOf = (name: string): string | undefined => (name.endsWith('RO') ? `${name.slice(0, -2)}RW` : undefined);

/** Renames the member that is used, where its type has the twin. */
function useTwin(access: BoundProperty | BoundCall, { file }: Scope): TextEdit | undefined {
  const { name } = access.kind === 'call' ? access.method : access.property;
  const twin = twinOf(name);
  const { start } = nameIn(access.syntax);
  const exists = twin && access.container.definition.membersNamed(twin).length > 0;
  return exists ? replace(file, { start, end: start + name.length }, twin) : undefined;
}

/** Renames `RefRO<Health>` wherever the span spells it. */
function retype(span: Span, { definition, args: [argument] }: NamedType, { file }: Scope): TextEdit[] {
  const tokens = file.tree.tokens(span);
  const isOurs = (index: number): boolean =>
    argument?.kind === 'named' &&
    tokens.slice(index).find((_, i, rest) => rest[i + 1]?.text.startsWith('>'))?.text === argument.definition.name;
  return tokens
    .filter(({ text }, i) => text === definition.name && isOurs(i))
    .map((token) => replace(file, token, twinOf(definition.name)!));
}

function retypeVariable(variable: LocalSymbol, type: NamedType, scope: Scope): TextEdit[] | undefined {
  const loop = loopOf(variable, scope);
  if (loop) {
    const asksForIt = retype(loop.collection.syntax, type, scope).length > 0;
    return asksForIt ? retype({ start: loop.syntax.start, end: loop.collection.syntax.end }, type, scope) : undefined;
  }
  const declaration = findNode(
    scope.body.block,
    (node): node is typeof node & { kind: 'declaration' } => node.kind === 'declaration' && node.variable === variable,
  );
  const source = declaration?.initializer && writableHandle(declaration.initializer, scope);
  return source && [...retype({ start: variable.syntax.start, end: variable.location.start }, type, scope), ...source];
}

/** The edits after which an expression gives the handle that writes. */
function writableHandle(handle: BoundExpression, scope: Scope): TextEdit[] | undefined {
  const { type } = handle;
  if (type.kind !== 'named' || !twinOf(type.definition.name)) return undefined;
  if (handle.kind === 'variable' && handle.variable.kind === 'local')
    return retypeVariable(handle.variable, type, scope);
  const edit = handle.kind === 'call' && useTwin(handle, scope);
  return edit ? [edit] : undefined;
}

/** `health.ValueRO` becomes `health.ValueRW`, and a query that gave a `RefRO<Health>` asks for a `RefRW<Health>`. */
export function writableTwin(access: BoundProperty, scope: Scope): Step[] | undefined {
  const { property, receiver, syntax } = access;
  const twin = twinOf(property.name);
  if (!twin || property.refKind !== 'refReadonly') return undefined;
  const own = useTwin(access, scope);
  const handle = own ? [] : receiver && writableHandle(receiver, scope);
  return handle && [{ title: `Use '${twin}'`, edits: [...handle, own ?? replace(scope.file, nameIn(syntax), twin)] }];
}

/** `foreach (var health in Query<Health>())` asks for a `RefRW<Health>`, and goes through its `ValueRW`. */
export function queryForReference(loop: BoundForeach, variable: LocalSymbol, { file }: Scope): Step[] | undefined {
  const { syntax, collection, body } = loop;
  const query = chainOf(collection).find(
    (link): link is BoundCall => link.kind === 'call' && link.method.name === 'Query',
  );
  const handle = query && file.compilation.findType(`${query.method.containingType.namespace}.RefRW\`1`);
  if (!handle || syntax.kind !== 'foreach' || !syntax.type || textOf(file, syntax.type) !== 'var') return undefined;
  const name = nameIn(query.syntax);
  const index = query.typeArguments.findIndex((type) => sameType(type, variable.type));
  const argument = name.kind === 'name' ? name.typeArguments?.[index] : undefined;
  const type = spellType(instantiate(handle, [variable.type]), file, syntax.start);
  if (!argument || !type) return undefined;
  const edits = [replace(file, argument, type)];
  walkBound(body, (node) => void (isVariable(node, variable) && edits.push(insert(file, node.syntax.end, '.ValueRW'))));
  return [{ title: `Ask the query for a ${titled(type)}`, edits }];
}
