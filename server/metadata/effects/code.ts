import { fieldName } from '../declarations/members';
import { hasBody, readBody, type Body } from '../format/body';
import { unlessDamaged } from '../format/errors';
import { MethodFlag, TypeFlag } from '../format/flags';
import type { Module } from '../format/module';
import { Col, Table, tableOf, type Token } from '../format/schema';
import type { MethodSignature, Shape, Slot } from '../format/signature-reader';
import { lazy } from '../lazy';
import { accessorsOf } from '../lookup';
import type { FullName, MetadataMethod, MetadataType, TypeFinder, TypeSignature } from '../model';
import { nameOf, signatureKey } from '../signatures';
import { fieldKey } from './summary';

/** What a call instruction names. */
export interface Callee {
  readonly owner: FullName;
  readonly name: string;
  /** Of `this`, if it has one, and of the parameters. A struct's `this` is an address. */
  readonly shapes: readonly Shape[];
  readonly hasThis: boolean;
  readonly parameters: readonly Slot[];
  readonly result: Slot;
  /** What it writes is its second argument, so that a zero there clears. */
  readonly storesArgument: boolean;
  /** Its definition, when it is in IL that we have and no override can take its place. */
  readonly method?: Method;
  /** Its declaration, when that is in the snapshot or in a profile. */
  readonly model?: MetadataMethod;
}

/** A method definition. */
export interface Method extends Callee {
  readonly code: Code;
  readonly token: Token;
  /** False for `extern` and abstract methods, and for the stand-ins of a reference assembly. */
  readonly hasBody: boolean;
  body(): Body;
  /** Whether its body has no way out but an exception. */
  alwaysThrows(): boolean;
}

export interface FieldUse {
  readonly field: string;
  readonly shape: Shape;
  readonly isScalar: boolean;
  readonly isZero: boolean;
  /** The shared array that a collection starts with. It has no element to write. */
  readonly isEmptyArray: boolean;
  /** Its plain name, when it holds an array. */
  readonly arrayName: string | undefined;
}

interface Definition {
  readonly code: Code;
  readonly token: Token;
}

const definitions = new WeakMap<MetadataType, Definition>();
const VALUE_BASES = ['System.ValueType', 'System.Enum'];
const ZEROES = [fieldKey('System.IntPtr', 'Zero'), fieldKey('System.UIntPtr', 'Zero')];
const STORING_OWNERS = ['System.Threading.Interlocked', 'System.Threading.Volatile'];
const STORING_NAMES = ['Exchange', 'CompareExchange', 'Write'];
/** `ldnull; throw` behind a tiny header: the body of every method of a reference assembly. */
const STAND_IN = Buffer.from([0x0a, 0x14, 0x7a]);

/** The IL of one assembly, with the methods and fields that its tokens lead to. */
export class Code {
  private readonly methods = new Map<Token, Method>();
  private readonly callees = new Map<string, Callee>();
  private readonly fields = new Map<Token, FieldUse>();
  private readonly foreignTypes = new Map<Token, MetadataType | undefined>();
  private readonly methodsByName = new Map<Token, Map<string, Token[]>>();

  constructor(
    readonly module: Module,
    private readonly isReferenceAssembly: boolean,
    private readonly findType: TypeFinder | undefined,
  ) {}

  /** Lets calls from other assemblies into this type reach its IL. */
  register(type: MetadataType, token: Token): void {
    definitions.set(type, { code: this, token });
  }

  method(token: Token): Method {
    let method = this.methods.get(token);
    if (!method) {
      const { module } = this;
      const owner = module.memberOwner(token);
      const isReal = !this.isReferenceAssembly && hasBody(module, token) && !this.isStandIn(token);
      const body = (): Body => readBody(module, token);
      const returns = (): boolean => body().instructions.some(({ op }) => op === 'ret');
      const throws = (): boolean => body().instructions.some(({ op }) => op === 'throw');
      method = {
        ...describe(
          module.typeName(owner),
          module.memberName(token),
          module.methodSignature(token),
          this.isValue(owner),
        ),
        code: this,
        token,
        hasBody: isReal,
        body,
        alwaysThrows: lazy(() => isReal && unlessDamaged(() => !returns() && throws(), false)),
        get method(): Method {
          return this;
        },
      };
      this.methods.set(token, method);
    }
    return method;
  }

  isExtern(method: Token): boolean {
    return !hasBody(this.module, method) && !(this.module.number(Col.MethodDef.flags, method) & MethodFlag.abstract);
  }

  field(token: Token): FieldUse {
    let use = this.fields.get(token);
    if (!use) {
      const { module } = this;
      const { shape, type } = module.memberSignature(token).field();
      const name = fieldName(module.memberName(token));
      const field = fieldKey(nameOf(module.type(module.memberOwner(token))), name);
      const isEmptyArray = type.kind === 'array' && /empty/i.test(name);
      const arrayName = type.kind === 'array' ? name : undefined;
      use = { field, shape, isScalar: shape === 'number', isZero: ZEROES.includes(field), isEmptyArray, arrayName };
      this.fields.set(token, use);
    }
    return use;
  }

  /** @param constrained The receiver's type, from a `constrained.` prefix. */
  callee(op: string, token: Token, constrained?: Token): Callee {
    const key = `${op === 'callvirt'} ${token} ${constrained}`;
    let callee = this.callees.get(key);
    if (!callee) {
      callee =
        op === 'calli'
          ? describe('', '', this.module.signature(Col.StandAloneSig.signature, token).method(), false)
          : this.resolve(token, op === 'callvirt', constrained);
      this.callees.set(key, callee);
    }
    return callee;
  }

  /** Marks the instructions from which every path throws. They only build an exception. */
  doomedInstructions({ instructions }: Body): Uint8Array {
    const doomed = new Uint8Array(instructions.length + 1);
    for (let i = instructions.length - 1; i >= 0; i--) {
      const { op, operand, targets } = instructions[i];
      if (op === 'ret' || op === 'end' || op === 'rethrow') continue;
      const throws = op === 'throw' || (op === 'call' && this.neverReturns(operand));
      const next = op === 'br' || op === 'leave' || doomed[i + 1] === 1;
      doomed[i] = throws || (next && targets.every((target) => doomed[target])) ? 1 : 0;
    }
    return doomed;
  }

  private neverReturns(token: Token): boolean {
    const { method, model, result } = this.callee('call', token);
    if (model) return model.attributes.some(({ name }) => name === 'DoesNotReturn');
    // The runtime replaces some bodies that only throw; those that return nothing are named for what they do.
    return result.shape === 'void' && method?.name.includes('Throw') === true && method.alwaysThrows();
  }

  private resolve(token: Token, isVirtualCall: boolean, constrained: Token | undefined): Callee {
    const { module } = this;
    const member = tableOf(token) === Table.MethodSpec ? module.token(Col.MethodSpec.method, token) : token;
    const owner = module.memberOwner(member);
    const name = module.memberName(member);
    const signature = module.methodSignature(member);
    // A call with a variable argument list names its definition as its owner.
    const ownerName = tableOf(owner) === Table.MethodDef ? '' : ownerNameOf(module.type(owner));
    const unknown = describe(ownerName, name, signature, constrained !== undefined);
    if (ownerName === '') return unknown;

    const type = this.definitionOf(constrained ?? owner);
    const isDispatched = isVirtualCall && constrained === undefined;
    if (type && 'code' in type) {
      const isOwn = tableOf(member) === Table.MethodDef && constrained === undefined;
      const found = isOwn ? member : type.code.findMethod(type.token, name, signature);
      if (found === undefined || (constrained !== undefined && !type.code.isValue(type.token))) return unknown;
      return isDispatched && type.code.isOverridable(found) ? unknown : type.code.method(found);
    }
    const model = type && findModel(type, name, signature);
    if (!model || (constrained !== undefined && type.kind !== 'struct')) return unknown;
    if (isDispatched && !type.isSealed && (model.isVirtual || model.isOverride || model.isAbstract)) return unknown;
    return { ...describe(ownerName, name, signature, type.kind === 'struct'), model };
  }

  private definitionOf(type: Token): Definition | MetadataType | undefined {
    const { module } = this;
    const token =
      tableOf(type) === Table.TypeSpec ? module.signature(Col.TypeSpec.signature, type).genericType() : type;
    if (token === undefined || tableOf(token) === Table.TypeSpec) return undefined;
    if (tableOf(token) === Table.TypeDef) return { code: this, token };
    if (!this.foreignTypes.has(token)) {
      // Reading the name first proves that the nesting ends.
      const fullName = module.typeName(token);
      let scope = token;
      while (tableOf(scope) === Table.TypeRef) scope = module.token(Col.TypeRef.scope, scope);
      const assembly = tableOf(scope) === Table.AssemblyRef ? module.string(Col.AssemblyRef.name, scope) : '';
      this.foreignTypes.set(token, this.findType?.(assembly, fullName));
    }
    const found = this.foreignTypes.get(token);
    return found && (definitions.get(found) ?? found);
  }

  /** An explicit implementation is found by the last part of its name. */
  private findMethod(type: Token, name: string, signature: MethodSignature): Token | undefined {
    const { module } = this;
    let byName = this.methodsByName.get(type);
    if (!byName) {
      byName = new Map();
      for (const row of module.range(Col.TypeDef.methods, type)) {
        const own = module.memberName(row);
        const rows = byName.get(own);
        if (rows) rows.push(row);
        else byName.set(own, [row]);
      }
      this.methodsByName.set(type, byName);
    }
    const wanted = keyOf(signature);
    const matches = (row: Token): boolean => keyOf(module.methodSignature(row)) === wanted;
    const plain = byName.get(name)?.find(matches);
    return plain ?? [...byName].flatMap(([own, rows]) => (own.endsWith(`.${name}`) ? rows : [])).find(matches);
  }

  private isValue(type: Token): boolean {
    const base = nameOf(this.module.baseType(type)) ?? '';
    return VALUE_BASES.includes(base) && this.module.typeName(type) !== 'System.Enum';
  }

  private isOverridable(method: Token): boolean {
    const { module } = this;
    const flags = module.number(Col.MethodDef.flags, method);
    if ((flags & (MethodFlag.virtual | MethodFlag.final)) !== MethodFlag.virtual) return false;
    return (module.number(Col.TypeDef.flags, module.memberOwner(method)) & TypeFlag.sealed) === 0;
  }

  private isStandIn(method: Token): boolean {
    const start = (): Buffer => this.module.image.at(this.module.number(Col.MethodDef.body, method)).take(3);
    return unlessDamaged(() => start().equals(STAND_IN), true);
  }
}

/** The owner of the methods that the runtime gives every array of several dimensions. */
export const ARRAY_OWNER = '[]';

function ownerNameOf(type: TypeSignature): FullName {
  return type.kind === 'array' ? ARRAY_OWNER : (nameOf(type) ?? '');
}

function describe(owner: FullName, name: string, signature: MethodSignature, isOfStruct: boolean): Callee {
  const { hasThis, parameters, result } = signature;
  const shapes = parameters.map(({ shape }) => shape);
  if (hasThis) shapes.unshift(isOfStruct ? 'address' : 'object');
  const storesArgument = STORING_OWNERS.includes(owner) && STORING_NAMES.includes(name);
  return { owner, name, shapes, hasThis, parameters, result, storesArgument };
}

type Typed = Pick<Slot, 'type' | 'byRef'>;

function keyOf({ arity, result, parameters }: { arity: number; result: Typed; parameters: readonly Typed[] }): string {
  return [arity, ...[result, ...parameters].map(({ type, byRef }) => signatureKey(type) + (byRef ? '&' : ''))].join();
}

function findModel(type: MetadataType, name: string, signature: MethodSignature): MetadataMethod | undefined {
  const wanted = keyOf(signature);
  const matches = (method: MetadataMethod): boolean =>
    method.name === name &&
    wanted ===
      keyOf({
        arity: method.typeParameters.length,
        result: { type: method.returnType, byRef: method.refKind !== 'none' },
        parameters: method.parameters.map((each) => ({ type: each.type, byRef: each.refKind !== 'none' })),
      });
  return type.methods.find(matches) ?? accessorsOf(type).find(matches);
}
