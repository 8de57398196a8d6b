import { buildableElement } from '../conversions/collections';
import {
  asFunction,
  asList,
  type DelegateSignature,
  type Operand,
  type PendingFunction,
  signatureOf,
  typeConverts,
} from '../conversions/operand';
import { arrayInterfaceElement, type Language, mayBeSame, spanElement } from '../conversions/standard';
import { findSupertypes, hasUnknownSupertype } from '../hierarchy';
import type { NamedType, Type, TypeParameter } from '../symbols';
import {
  containsUnknown,
  isReferenceType,
  nullablePayload,
  sameType,
  someType,
  specialOf,
  substitute,
  tupleElements,
  UNKNOWN,
} from '../types';

type Direction = 'exact' | 'lower' | 'upper';

interface Bound {
  readonly type: Type;
  readonly direction: Direction;
}

const OPPOSITE = { exact: 'exact', lower: 'upper', upper: 'lower' } as const;

/** The one type that meets all bounds and that every other such type converts to. */
function choose(bounds: readonly Bound[], language: Language): Type | undefined {
  if (bounds.length === 1) return bounds[0].type;
  const converts = (from: Type, to: Type): boolean => typeConverts(from, to, language);
  const distinct: Type[] = [];
  for (const { type } of bounds) if (!distinct.some((known) => sameType(known, type))) distinct.push(type);
  const possible = distinct.filter((candidate) =>
    bounds.every(({ type, direction }) => {
      if (direction === 'exact') return mayBeSame(type, candidate);
      return direction === 'lower' ? converts(type, candidate) : converts(candidate, type);
    }),
  );
  const widest = possible.filter((candidate) => possible.every((other) => converts(other, candidate)));
  if (widest.length <= 1) return widest[0];
  return widest.find(containsUnknown);
}

/** The type that C# gives to the elements of `new[] { … }` or to the arms of a switch. */
export function bestCommonType(operands: readonly Operand[], language: Language): Type | undefined {
  const bounds: Bound[] = [];
  for (const { type } of operands) {
    if (!type || type.kind === 'null' || bounds.some((bound) => sameType(bound.type, type))) continue;
    if (type.kind === 'unknown') return UNKNOWN;
    bounds.push({ type, direction: 'lower' });
  }
  return bounds.length > 0 ? choose(bounds, language) : undefined;
}

/** Finds a generic method's type arguments. One that rests on an unknown argument alone is unknown. */
export class Inference {
  private readonly bounds: Bound[][];
  private readonly fixed: (Type | undefined)[];
  private readonly isClouded: boolean[] = [];
  private functions: { readonly operand: PendingFunction; readonly signature: DelegateSignature }[] = [];

  constructor(
    private readonly variables: readonly TypeParameter[],
    private readonly language: Language,
  ) {
    this.bounds = variables.map(() => []);
    this.fixed = variables.map(() => undefined);
  }

  addArgument(operand: Operand, parameter: Type, isByRef: boolean): void {
    if (operand.kind === 'pending' && this.addPending(operand, parameter)) return;
    if (operand.type) this.add(operand.type, parameter, isByRef ? 'exact' : 'lower');
  }

  private addPending(operand: Operand, parameter: Type): boolean {
    const callable = asFunction(operand);
    if (callable) {
      const signature = signatureOf(parameter);
      if (!signature) return false;
      callable.parameterTypes?.forEach((type, i) => this.add(type, signature.parameters[i]?.type ?? UNKNOWN, 'exact'));
      this.functions.push({ operand: callable, signature });
      return true;
    }
    const tuple = asList(operand, 'tuple');
    const parts = tuple && tupleElements(nullablePayload(parameter) ?? parameter);
    if (parts && parts.length === tuple.elements.length) {
      tuple.elements.forEach((element, i) => this.addArgument(element, parts[i], false));
      return true;
    }
    const collection = asList(operand, 'collection');
    const element = collection && buildableElement(parameter, this.language.core);
    if (element) for (const each of collection.elements) this.addArgument(each, element, false);
    return element !== undefined;
  }

  add(source: Type, target: Type, direction: Direction): void {
    if (source.kind === 'unknown') return this.cloud(target);
    if (source.kind === 'null' || specialOf(source) === 'void') return;
    switch (target.kind) {
      case 'typeParameter': {
        const index = this.variables.indexOf(target);
        if (index >= 0 && !this.fixed[index]) this.bounds[index].push({ type: source, direction });
        return;
      }
      case 'array': {
        const listed = direction === 'upper' ? arrayInterfaceElement(source) : undefined;
        const element = source.kind === 'array' && source.rank === target.rank ? source.element : listed;
        return element && this.addElement(element, target.element, direction);
      }
      case 'pointer':
        return source.kind === 'pointer' ? this.add(source.element, target.element, 'exact') : undefined;
      case 'named':
        return target.args.length > 0 ? this.addNamed(source, target, direction) : undefined;
    }
  }

  private addElement(source: Type, target: Type, direction: Direction): void {
    this.add(source, target, isReferenceType(source) ? direction : 'exact');
  }

  private addNamed(source: Type, target: NamedType, direction: Direction): void {
    const { special } = target.definition;
    const stored = source.kind === 'array' && source.rank === 1 ? source.element : undefined;
    if (direction === 'lower' && this.language.languageVersion >= 14 && spanElement(target)) {
      const element = stored ?? spanElement(source);
      return element && this.addElement(element, target.args[0], special === 'Span' ? 'exact' : 'lower');
    }
    if (stored) return arrayInterfaceElement(target) && this.addElement(stored, target.args[0], direction);
    let from: readonly NamedType[] = source.kind === 'named' ? [source] : [];
    let to: readonly NamedType[] = [target];
    if (direction === 'lower') from = findSupertypes(source, target.definition);
    else if (direction === 'upper' && source.kind === 'named') to = findSupertypes(target, source.definition);
    if (from.length === 0 && hasUnknownSupertype(source) && !target.definition.isSealed) return this.cloud(target);
    if (from.length !== 1 || to.length !== 1 || from[0].definition !== to[0].definition) return;
    from[0].args.forEach((arg, i) => {
      const { variance } = from[0].definition.allTypeParameters[i];
      if (special === 'Nullable' || special === 'ValueTuple') this.add(arg, to[0].args[i], direction);
      else if (!variance) this.add(arg, to[0].args[i], 'exact');
      else this.addElement(arg, to[0].args[i], variance === 'out' ? direction : OPPOSITE[direction]);
    });
  }

  private cloud(target: Type): void {
    this.variables.forEach((variable, i) => (this.isClouded[i] ||= someType(target, (part) => part === variable)));
  }

  solve(): readonly Type[] | undefined {
    for (;;) {
      this.inferFromResults();
      const open = this.variables.map((_, i) => i).filter((i) => !this.fixed[i]);
      if (open.length === 0) return this.fixed as Type[];
      const ready = open.filter((i) => this.bounds[i].length > 0 || this.isClouded[i]);
      const isResult = (i: number): boolean =>
        this.functions.some(({ signature }) => this.mentions(signature.returnType, i));
      let next = ready.filter((i) => !isResult(i));
      if (next.length === 0)
        next = ready.filter((i) => this.functions.some(({ signature }) => this.takes(signature, i)));
      if (next.length === 0) return undefined;
      for (const i of next) {
        const chosen = this.bounds[i].length > 0 ? choose(this.bounds[i], this.language) : UNKNOWN;
        if (!chosen) return undefined;
        this.fixed[i] = chosen;
      }
    }
  }

  private mentions(type: Type, index: number): boolean {
    return someType(type, (part) => part === this.variables[index]);
  }

  private takes(signature: DelegateSignature, index: number): boolean {
    return signature.parameters.some(({ type }) => this.mentions(type, index));
  }

  /** Learns from what each function returns, once its parameter types are settled. */
  private inferFromResults(): void {
    if (this.functions.length === 0) return;
    const known = this.fixed.map((type) => type ?? UNKNOWN);
    this.functions = this.functions.filter(({ operand, signature }) => {
      if (!this.fixed.some((type, i) => !type && this.mentions(signature.returnType, i))) return false;
      if (!operand.parameterTypes && this.fixed.some((type, i) => !type && this.takes(signature, i))) return true;
      const result = operand.returnTypeFor(
        signature.parameters.map(({ type, refKind }) => ({ type: substitute(type, this.variables, known), refKind })),
      );
      if (result) this.add(result, signature.returnType, 'lower');
      return false;
    });
  }
}
