import {
  type BoundBody,
  type BoundDeclaration,
  type BoundExpression,
  type BoundForeach,
  isNamed,
  type LocalSymbol,
  sameType,
  walkBound,
} from '../../semantics';
import type { Analysis } from '../analysis';
import type { Copy } from '../copies/finder';
import { canPause, demandsOn, isCaptured, partsRead } from '../flow/variables';
import type { Size } from '../layout';
import { storageOf } from '../storage/access';
import type { Part } from '../storage/field-paths';
import { hasInactiveCode } from '../uses/inactive-code';
import { riskOfChange } from './interference';
import { isMostOf, largeSize, type Scale } from './sizes';

/** A local or a `foreach` variable that holds a copy of a large struct, and could as well refer to the original. */
export interface NeedlessLocal {
  readonly node: BoundDeclaration | BoundForeach;
  readonly variable: LocalSymbol;
  /** The initializer, or the element. */
  readonly source: BoundExpression;
  /** `storage` can be referred to as it stands, and a `list` through its span. */
  readonly home: 'storage' | 'list';
  readonly size: Size;
  readonly reads: readonly Part[];
  /** `ref` where members are called that write nothing but are not `readonly`. */
  readonly refKind: 'ref' | 'refReadonly';
}

export function isList(expression: BoundExpression | undefined): boolean {
  return expression !== undefined && isNamed(expression.type, 'System.Collections.Generic.List`1');
}

/** `list[i]` */
export function isListElement(expression: BoundExpression): boolean {
  return expression.kind === 'property' && expression.args.length === 1 && isList(expression.receiver);
}

export function needlessLocalsIn(body: BoundBody, scale: Scale): NeedlessLocal[] {
  const { analysis } = scale;
  const large = analysis.copiesIn(body).copies.filter(({ expression }) => largeSize(expression.type, scale));
  if (large.length === 0) return [];
  const declarations = new Map<BoundExpression, BoundDeclaration>();
  walkBound(body.block, (node) => {
    if (node.kind === 'declaration' && node.initializer) declarations.set(node.initializer, node);
  });
  return large.flatMap((copy) => {
    const node = copy.node.kind === 'foreach' ? copy.node : declarations.get(copy.expression);
    return (node && judge(node, copy, scale)) ?? [];
  });
}

function homeOf(node: NeedlessLocal['node'], { expression, storage }: Copy): NeedlessLocal['home'] | undefined {
  if (node.kind === 'foreach' ? isList(node.collection) : isListElement(expression)) return 'list';
  if (storage.access === 'value' || storage.access === 'unknown' || storage.cause?.kind === 'freshArray')
    return undefined;
  const { kind } = storage.root;
  const isElement = kind === 'arrayElement' || kind === 'property' || expression.kind === 'inlineElement';
  return isElement ? 'storage' : undefined;
}

function judge(node: NeedlessLocal['node'], copy: Copy, scale: Scale): NeedlessLocal | undefined {
  const { analysis } = scale;
  const { variable } = node;
  const { expression: source, owner } = copy;
  const { body } = owner;
  const home = homeOf(node, copy);
  if (!home || !body || !variable || variable.refKind !== 'none' || !sameType(variable.type, source.type))
    return undefined;
  if (variable.form !== 'local' && variable.form !== 'foreach') return undefined;
  if (canPause(owner) || isCaptured(variable, body)) return undefined;
  if (hasInactiveCode(variable.location.file.tree, body.block.syntax)) return undefined;

  const isWritable = home === 'list' || storageOf(source, owner).access === 'writable';
  const refKind = refKindFor(variable, body, analysis);
  if (!refKind || (refKind === 'ref' && !isWritable)) return undefined;
  const reads = partsRead(variable, body, analysis);
  if (reads.length === 0 || isMostOf(variable.type, reads, scale)) return undefined;

  const risk = riskOfChange(body, { type: variable.type, source }, { start: node, variable }, analysis);
  if (risk === 'likely') return undefined;
  return {
    node,
    variable,
    source,
    home,
    size: largeSize(source.type, scale)!,
    reads,
    refKind,
  };
}

/** The kind of reference that adds no copy. Absent when the variable may be changed. */
function refKindFor(variable: LocalSymbol, body: BoundBody, analysis: Analysis): NeedlessLocal['refKind'] | undefined {
  const demands = demandsOn(variable, body);
  if (demands.length === 0) return 'refReadonly';
  const onlyRead = demands.every(({ method }) => {
    const effects = method && analysis.effectsOf(method).self;
    return effects?.writes.length === 0 && !effects.escapes;
  });
  return onlyRead ? 'ref' : undefined;
}
