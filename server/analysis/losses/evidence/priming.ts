import type { BoundExpression, FieldSymbol, MethodSymbol, Type } from '../../../semantics';
import { isCompositeStruct, isReferenceType, NONE, walkBound } from '../../../semantics';
import type { Analysis } from '../../analysis';
import { targetOf } from '../../effects/target';
import { storageOf } from '../../storage/access';
import { overlaps, type Part } from '../../storage/field-paths';
import { producerOf } from '../../storage/invocation';
import { resultsOf } from '../../storage/returns';
import { Candidate } from '../candidates/candidate';

const DEEPEST_FACTORY = 3;

/** `Host() { bag.Add(0); }`: all that the call writes is filled lazily, and was filled before the struct was copied. */
export function primed({ change, loss, inquiry: { analysis } }: Candidate): boolean {
  const { call, owner } = change;
  const expression = (loss.kind === 'detached' && loss.copied) || change.expression;
  const { root, path } = loss.kind === 'temporary' ? loss.storage : storageOf(expression, owner);
  const writes = call ? analysis.effectsOf(call.target).slot(call.slot).writes : NONE;
  if (writes.length === 0 || !writes.every(({ isLazy }) => isLazy)) return false;
  const holder = expression.kind === 'property' ? expression.property.backingField : undefined;
  const field = holder ?? path.at(-1) ?? (root.kind === 'field' ? root.field : undefined);
  const priming = new Priming(writes, analysis);
  return field?.location && field.isReadonly ? priming.ofField(field) : priming.ofAny(expression.type);
}

class Priming {
  constructor(
    private readonly parts: readonly Part[],
    private readonly analysis: Analysis,
  ) {}

  /** Each constructor of its type forces it, or gives it a value that needs no forcing. */
  ofField(field: FieldSymbol): boolean {
    const type = field.containingType;
    const initializers = type.parts.flatMap(({ file }) =>
      file.methods.filter((each) => each.form === 'initializer' && each.containingType === type),
    );
    if (initializers.some((each) => this.forcedBy(each, field))) return true;
    const constructors = type.methods.filter(
      (each) => each.form === 'constructor' && each.isStatic === field.isStatic && each.body,
    );
    return constructors.length > 0 && constructors.every((each) => this.forcedBy(each, field));
  }

  private forcedBy(method: MethodSymbol, field: FieldSymbol, depth = 0): boolean {
    const isField = (node: BoundExpression | undefined): boolean =>
      node?.kind === 'field' ? node.field === field : node?.kind === 'property' && node.property.backingField === field;
    let isForced = false;
    if (!method.body || depth > DEEPEST_FACTORY) return false;
    walkBound(method.body.block, (node) => {
      if (node.kind === 'assignment') {
        const { target, value } = node;
        isForced ||= isField(target)
          ? this.ofValue(value, 0)
          : 'receiver' in target && isField(target.receiver) && this.sets(target);
      } else if (node.kind === 'call' && node.method.form === 'constructor') {
        isForced ||=
          node.method.containingType === field.containingType && this.forcedBy(node.method, field, depth + 1);
      } else if ((node.kind === 'call' || node.kind === 'property') && node.receiver?.kind === 'field') {
        isForced ||= isField(node.receiver) && this.fills(node);
      }
      return !isForced && node.kind !== 'lambda' && node.kind !== 'localFunction';
    });
    return isForced;
  }

  private sets(target: BoundExpression): boolean {
    const field = target.kind === 'field' ? target.field : target.kind === 'property' && target.property.backingField;
    return this.parts.every(({ path }) => path[0] === field);
  }

  private fills(node: BoundExpression): boolean {
    const invocation = producerOf(node);
    return this.filledBy(invocation ? this.analysis.effectsOf(targetOf(invocation)).self.writes : NONE);
  }

  private filledBy(writes: readonly (Part & { stores: string })[]): boolean {
    return this.parts.every((part) => writes.some((write) => write.stores !== 'default' && overlaps(write, part)));
  }

  /** A constructor that assigns a number or a flag may well assign zero, so only references count. */
  private get areReferences(): boolean {
    return this.parts.some(({ path }) => path.length > 0 && isReferenceType(path[path.length - 1].type));
  }

  private ofValue(value: BoundExpression, depth: number): boolean {
    if (value.kind === 'default') return false;
    if (value.kind === 'new') {
      const isSet = value.initializers.some((each) => each.kind === 'assignment' && this.sets(each.target));
      return isSet || (value.method !== undefined && this.madeBy(value.method));
    }
    const body = value.kind === 'call' && depth < DEEPEST_FACTORY ? value.method.body : undefined;
    if (!body) return this.ofAny(value.type);
    // A factory that works on a local may force it in any way.
    return resultsOf(body).every((result) => result.kind === 'variable' || this.ofValue(result, depth + 1));
  }

  private madeBy(constructor: MethodSymbol): boolean {
    const { writes } = this.analysis.effectsOf(constructor).self;
    const forces = writes.some((write) => write.isLazy);
    if ((forces || this.areReferences) && !constructor.isImplicit && this.filledBy(writes)) return true;
    return (
      this.areReferences &&
      !constructor.metadata &&
      this.parts.every(({ path }) => path[0]?.hasInitializer || isPositional(path[0], constructor))
    );
  }

  /** Every constructor fills the parts, so that the test is there for `default` alone. */
  ofAny(type: Type): boolean {
    if (type.kind !== 'named' || !isCompositeStruct(type)) return false;
    const { methods, primaryConstructor } = type.definition;
    const isDeclared = (each: MethodSymbol): boolean => !each.isImplicit || each === primaryConstructor;
    const constructors = methods.filter((each) => each.form === 'constructor' && !each.isStatic && isDeclared(each));
    return constructors.length > 0 && constructors.every((each) => this.madeBy(each));
  }
}

function isPositional(field: FieldSymbol | undefined, { parameters, containingType }: MethodSymbol): boolean {
  return containingType.primaryConstructor !== undefined && parameters.some(({ name }) => name === field?.name);
}
