import type {
  BoundArgument,
  BoundBody,
  BoundExpression,
  BoundNode,
  MethodSymbol,
  NamedType,
  SourceFile,
  Type,
  TypeDefinition,
  TypeParameter,
} from '../../semantics';
import { baseTypeOf, forEachBoundChild, isReferenceType, someType, specialOf } from '../../semantics';
import { Modifier } from '../../syntax/ast';
import type { Analysis } from '../analysis';
import { instanceFields } from '../layout';
import { demandsIn, storageAskedFor } from '../storage/demands';
import { constructs, isInline } from '../storage/traits';
import { inactiveCodeMentions } from '../uses/inactive-code';
import { filesSeeing } from '../uses/reach';
import { hasTellingAttribute } from './contracts';
import { carriersOf, involves, methodsHandling } from './handling';

/** A class that more methods than this may handle is not judged. */
const MOST_METHODS = 2000;

/** Library methods that answer `null` when they find nothing. */
const GIVES_NULL = /OrDefault$|^DefaultIfEmpty$|^Find(Last)?$|^M(in|ax)(By)?$/;
/** Library methods that compare their elements, by identity unless the class says otherwise. */
const COMPARES = /^(Contains|(Last)?IndexOf|Remove|Distinct|Except|Intersect|Union|SequenceEqual|ToHashSet)$/;
const KEYED = /Set$|Dictionary$|Table$|^I?Lookup$|^I?EqualityComparer$/;

function isPlainClass(type: TypeDefinition): boolean {
  if (type.typeKind !== 'class' || type.isStatic || type.isAbstract || type.allTypeParameters.length > 0) return false;
  if (!type.baseType || specialOf(type.baseType) !== 'object' || hasTellingAttribute(type)) return false;
  if (type.parts.some(({ syntax }) => syntax.modifiers & (Modifier.Partial | Modifier.Protected))) return false;
  const members = [...type.methods, ...type.properties.flatMap(({ getter, setter }) => getter ?? setter ?? [])];
  if (members.some((m) => !m.isImplicit && ((m.isVirtual && !m.isOverride) || m.form === 'destructor'))) return false;
  const fields = instanceFields(type);
  const leadsBack = (field: Type): boolean =>
    field.kind === 'named' && (field.definition === type || (isInline(field) && involves(field, type)));
  return fields.length > 0 && !fields.some((field) => leadsBack(field.type));
}

/** Looks at everything that the workspace does with one class. */
class IdentityCheck {
  /** An array or a list of it. */
  collection: Type | undefined;
  private matters = false;
  private isChangedInPlace = false;
  private isShared = false;
  private readonly hasOwnEquality: boolean;
  private owner!: MethodSymbol;

  constructor(
    private readonly type: TypeDefinition,
    private readonly analysis: Analysis,
  ) {
    this.hasOwnEquality = type.methods.some((method) => method.name === 'Equals' && method.isOverride);
  }

  /** A change to an array's element works for a struct too, unless another variable was meant to see it. */
  get identityMatters(): boolean {
    return this.matters || (this.isChangedInPlace && this.isShared);
  }

  private is(type: Type): boolean {
    return type.kind === 'named' && type.definition === this.type;
  }

  checkDeclarations(file: SourceFile): void {
    const { tree } = file;
    if (!tree.mentions(this.type.name)) return;
    const isNullable = new RegExp(`(?<![\\p{L}\\p{N}_])${this.type.name}\\?`, 'u').test(tree.text);
    this.matters ||= isNullable || inactiveCodeMentions(tree, [this.type.name]);
    for (const other of file.types) {
      const base = baseTypeOf(other.type);
      this.matters ||= base !== undefined && this.is(base);
      const parameters = other.methods.flatMap((method) => method.parameters);
      this.matters ||= parameters.some(({ type, syntax }) => this.is(type) && syntax?.defaultValue !== undefined);
      for (const { type } of [...other.fields, ...other.properties, ...parameters]) this.checkType(type);
    }
  }

  private checkType(type: Type): void {
    someType(type, (part) => {
      if (part.kind === 'array' && this.is(part.element)) this.collection ??= part;
      if (part.kind === 'named' && part.args.some((arg) => this.is(arg))) this.checkInstance(part);
      return false;
    });
  }

  private checkInstance(type: NamedType): void {
    const { definition, args } = type;
    if (definition.fullName === 'System.Collections.Generic.List`1') this.collection ??= type;
    this.matters ||= KEYED.test(definition.name) && this.is(args[0]) && !this.hasOwnEquality;
    this.checkConstraints(definition.allTypeParameters, args);
  }

  private checkConstraints(parameters: readonly TypeParameter[], args: readonly Type[]): void {
    this.matters ||= args.some((arg, i) => this.is(arg) && parameters[i] && isReferenceType(parameters[i]));
  }

  checkBody(body: BoundBody): void {
    this.owner = body.method;
    this.visit(body.block, undefined);
    for (const demand of demandsIn(body)) {
      const { root } = storageAskedFor(demand);
      const mayWrite = !demand.method || this.writesSelf(demand.method);
      if (mayWrite && root.kind === 'field' && root.receiver && this.is(root.receiver.type)) this.change(root.receiver);
    }
  }

  private writesSelf(method: MethodSymbol): boolean {
    return !constructs(method) && this.analysis.effectsOf(method).self.writes.length > 0;
  }

  private change(object: BoundExpression): void {
    if (object.kind === 'arrayElement') this.isChangedInPlace = true;
    else this.matters ||= object.kind !== 'this' && !(object.kind === 'placeholder' && object.role === 'initialized');
  }

  private visit(node: BoundNode, parent: BoundNode | undefined): void {
    const { owner } = this;
    if (node.kind === 'lambda' || node.kind === 'localFunction') this.owner = node.body.method;
    if ('type' in node) {
      this.checkType(node.type);
      if (this.is(node.type)) this.matters ||= !this.isMadeAsValue(node) || !this.isUsedAsValue(node, parent!);
    }
    if (node.kind === 'call') this.checkCall(node);
    if ((node.kind === 'assignment' || node.kind === 'compound') && node.target.kind === 'property') {
      const { receiver } = node.target;
      if (receiver && this.is(receiver.type)) this.change(receiver);
    }
    // A struct's lambda cannot use `this`.
    this.matters ||= node.kind === 'this' && this.is(node.type) && owner.containingMethod !== undefined;
    for (const [target, value] of this.flowsOf(node)) this.checkFlow(target, value);
    forEachBoundChild(node, (child) => this.visit(child, node));
    this.owner = owner;
  }

  private checkCall({ method, container, typeArguments, receiver }: BoundNode & { kind: 'call' }): void {
    this.checkConstraints(method.typeParameters, typeArguments);
    if (receiver && this.is(receiver.type) && this.writesSelf(method)) this.change(receiver);
    if (!method.metadata || ![...container.args, ...typeArguments].some((arg) => this.is(arg))) return;
    this.matters ||= GIVES_NULL.test(method.name) || (COMPARES.test(method.name) && !this.hasOwnEquality);
  }

  /** Each value that the node stores or passes on, with the type that takes it. */
  private flowsOf(node: BoundNode): (readonly [Type, BoundExpression])[] {
    const given = (args: readonly BoundArgument[]): [Type, BoundExpression][] =>
      args.map(({ parameter: { type, isParams }, value }) => [
        isParams && type.kind === 'array' && value.type.kind !== 'array' ? type.element : type,
        value,
      ]);
    switch (node.kind) {
      case 'declaration':
        return node.initializer ? [[node.variable.type, node.initializer]] : [];
      case 'assignment':
        return [[node.target.type, node.value]];
      case 'return':
        return node.value && !this.owner.isAsync ? [[this.owner.returnType, node.value]] : [];
      case 'conditional':
        return [node.whenTrue, node.whenFalse].map((arm) => [node.type, arm]);
      case 'switchExpression':
        return node.arms.map((arm) => [node.type, arm.value]);
      case 'call':
        return given(node.args).map(([type, value]) => [
          type.kind === 'typeParameter'
            ? (node.container.args[node.container.definition.allTypeParameters.indexOf(type)] ?? type)
            : type,
          value,
        ]);
      case 'new':
      case 'property':
        return given(node.args);
      case 'aggregate': {
        const { type } = node;
        const element =
          type.kind === 'array' ? type.element : type.kind === 'named' && node.form === 'collection' && type.args[0];
        return element ? node.operands.map((operand) => [element, operand]) : [];
      }
      default:
        return [];
    }
  }

  private checkFlow(target: Type, value: BoundExpression): void {
    if (this.is(target)) this.matters ||= value.type.kind === 'null' || value.kind === 'unknown';
    if (!this.is(value.type)) return;
    this.matters ||= !this.is(target) && target.kind !== 'typeParameter';
    this.isShared ||= value.kind !== 'new';
  }

  private isMadeAsValue(node: BoundExpression): boolean {
    if (node.kind === 'conversion') return node.method !== undefined;
    return node.kind !== 'default' && node.kind !== 'constant' && node.kind !== 'conditionalAccess';
  }

  private isUsedAsValue(node: BoundExpression, parent: BoundNode): boolean {
    switch (parent.kind) {
      case 'call':
        return (
          parent.receiver !== node || parent.method.containingType === this.type || parent.method.name === 'ToString'
        );
      case 'operator':
        return parent.method?.containingType === this.type && parent.operands.every(({ type }) => type.kind !== 'null');
      case 'conversion':
      case 'compound':
        return parent.method !== undefined;
      case 'is':
      case 'conditionalAccess':
      case 'switch':
      case 'lock':
      case 'using':
      case 'delegate':
      case 'unknown':
        return false;
      case 'switchExpression':
        return parent.operand !== node;
      default:
        return true;
    }
  }
}

/** An array or list type that keeps the class, when all code that we can see would work the same with a struct. */
export function collectionOfValueLike(type: TypeDefinition, analysis: Analysis): Type | undefined {
  if (!isPlainClass(type)) return undefined;
  const check = new IdentityCheck(type, analysis);
  const files = filesSeeing(type, analysis);
  for (const file of files) check.checkDeclarations(file);
  if (check.identityMatters) return undefined;
  const carriers = carriersOf(type, files);
  const methods = files.flatMap((file) => methodsHandling(type, file, carriers));
  if (methods.length > MOST_METHODS) return undefined;
  for (const method of methods) {
    if (method.body) check.checkBody(method.body);
    if (check.identityMatters) return undefined;
  }
  return check.collection;
}
