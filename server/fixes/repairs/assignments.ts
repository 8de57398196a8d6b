import type { BoundAssignment, BoundCall, BoundCompound, BoundExpression } from '../../semantics';
import { isCompositeStruct, nullablePayload, sameType, specialOf } from '../../semantics';
import { siteOf } from '../edit/sites';
import { hasComment, insert, replace, textOf, titled } from '../edit/text';
import { supports } from '../features';
import { PlaceWriter } from './place';
import { canAccess, isPrimary, type Scope, type Step } from './scope';
import { aroundOperation, isWholeStatement } from './write-back';

/** Arithmetic on these gives an `int`, which only a compound assignment narrows again. */
const NARROW = ['byte', 'sbyte', 'short', 'ushort', 'char'];

/** The member's new value, given how to read its old one. */
function newValue(node: BoundAssignment | BoundCompound, old: string, scope: Scope): string | undefined {
  const { syntax, target } = node;
  const right = syntax.kind === 'assignment' ? syntax.right : undefined;
  if (node.kind === 'assignment') return right && textOf(scope.file, right);
  const special = specialOf(target.type) ?? '';
  if (NARROW.includes(special) || node.method?.isStatic === false) return undefined;
  if (!right) return /^[a-z]/.test(special) ? `${old} ${node.operator[0]} 1` : undefined;
  const operand = textOf(scope.file, right);
  return `${old} ${node.operator} ${isPrimary(right) || right.kind === 'literal' ? operand : `(${operand})`}`;
}

function canInitialize(target: BoundExpression, scope: Scope): boolean {
  if (target.kind === 'field') return !target.field.isReadonly && target.field.refKind === 'none';
  if (target.kind !== 'property' || target.property.form !== 'property' || !target.setter) return false;
  return !target.setter.isExtension && canAccess(target.setter, target.receiver, scope);
}

/** `a.P.X = v` becomes `a.P = a.P with { X = v }`. */
export function assignWith(node: BoundAssignment | BoundCompound, scope: Scope): Step[] | undefined {
  const { file, body } = scope;
  const { target, syntax } = node;
  const receiver = 'receiver' in target ? target.receiver : undefined;
  if (!receiver || target.syntax.kind !== 'memberAccess' || !isCompositeStruct(receiver.type)) return undefined;
  if (!supports(scope, file, 'structWith') || !canInitialize(target, scope) || hasComment(file, syntax))
    return undefined;
  const site = siteOf(file, body, syntax);
  if (!site || !isWholeStatement(site, syntax)) return undefined;
  const writer = new PlaceWriter(scope, site.node);
  const place = writer.assignable(receiver);
  const isInitOnly = target.kind === 'property' && target.setter!.form === 'init';
  // Otherwise there is a plainer way to write it.
  if (!place || writer.guard || (!isInitOnly && writer.steps.length + writer.copies.length > 0)) return undefined;
  const member = textOf(file, target.syntax.name);
  const value = newValue(node, `${place}.${member}`, scope);
  if (value === undefined) return undefined;
  writer.substitute(syntax, `${place} = ${place} with { ${member} = ${value} }`);
  const around = aroundOperation(site, writer, node);
  return around && [{ ...around, title: `Assign ${titled(place)} a copy 'with' the new '${member}'` }, ...writer.steps];
}

/** The `x` of `x.Value` or `x?.`, where that is a nullable struct. */
function nullableOf(payload: BoundExpression): BoundExpression | undefined {
  const outer =
    payload.kind === 'placeholder' ? payload.source : payload.kind === 'property' ? payload.receiver : undefined;
  return outer && nullablePayload(outer.type) ? outer : undefined;
}

/** `day.AddDays(1);` becomes `day = day.AddDays(1);`. */
export function assignResult(call: BoundCall, subject: BoundExpression, scope: Scope): Step[] | undefined {
  const { file, body } = scope;
  const site = siteOf(file, body, call.syntax);
  if (!site || !isWholeStatement(site, call.syntax) || !sameType(call.type, subject.type)) return undefined;
  const writer = new PlaceWriter(scope, site.node);
  const isThis = subject.kind === 'this' && subject.isImplicit;
  const assignable = writer.assignable(nullableOf(subject) ?? subject);
  if (assignable === undefined || writer.guard) return undefined;
  const place = isThis ? 'this' : assignable;
  const { start } = call.syntax;
  const first = writer.edits.find((edit) => edit.start === start);
  const assignment = first ? replace(file, first, `${place} = ${first.newText}`) : insert(file, start, `${place} = `);
  writer.edits = [assignment, ...writer.edits.filter((edit) => edit !== first)];
  const around = aroundOperation(site, writer, call);
  return around && [{ ...around, title: `Assign the result to ${titled(place)}` }, ...writer.steps];
}
