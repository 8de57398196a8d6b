// The uses of the dialect's forms that parse, but have no C# to be lowered to.
import type {
  BoundBody,
  BoundDeclaration,
  BoundNode,
  MethodSymbol,
  SourceFile,
  TypeDefinition,
  Variable,
} from '../../semantics';
import {
  allInterfaces,
  findImplementation,
  hasUnknownSupertype,
  isValueType,
  overriddenMethod,
  specialOf,
} from '../../semantics';
import { walk } from '../../syntax';
import {
  type Declaration,
  type Expression,
  type LocalDeclaration,
  Modifier,
  type Span,
  type TypeDeclaration,
} from '../../syntax/ast';
import type { Analysis } from '../analysis';
import { walkWithOwner } from '../storage/owners';
import { promiseOf } from '../storage/promises';
import { hasInitAccessors, type Platform } from './initializers';
import { namesOf } from './names';

export interface Misplacement {
  readonly span: Span;
  readonly kind:
    | 'letAsType'
    | 'severalVariables'
    | 'needsWrittenType'
    | 'valueWithoutType'
    | 'readonlyDeclaration'
    | 'referenceOutlivesCall'
    | 'referenceCaptured'
    | 'referenceOfKind'
    | 'referenceUnlikeContract'
    | 'referenceKeyword'
    | 'requiredMember'
    | 'unfreezableMember'
    | 'neededSetter';
}

export function findMisplacedForms(file: SourceFile, platform: Platform, analysis: Analysis): Misplacement[] {
  const finder = new FormFinder(file, platform);
  for (const name of namesOf(file, analysis).occurrences)
    if (name.text === 'let' && name.failure) finder.note(name, 'letAsType');
  walk(file.tree.root, (node) => {
    if (node.kind === 'type') finder.modifiers(node);
  });
  for (const type of file.types) finder.type(type);
  for (const { body } of file.methods) if (body) finder.body(body);
  return finder.found;
}

/** `readonly ref T p`, which becomes `in`. */
function isPromisedReference(variable: Variable): boolean {
  return variable.kind === 'parameter' && variable.refKind === 'in' && promiseOf(variable)?.isComment === false;
}

/** The methods that it overrides or implements. */
function contractsOf(method: MethodSymbol): MethodSymbol[] {
  const { type } = method.containingType;
  const declared = allInterfaces(type).flatMap((each) => (each.kind === 'named' ? each.definition : []));
  const members = declared.flatMap(({ methods, properties }) => [
    ...methods,
    ...properties.flatMap((p) => p.setter ?? []),
  ]);
  const implemented = members
    .filter(({ name }) => name === method.name)
    .filter((each) => findImplementation(type, each) === method);
  return [overriddenMethod(method) ?? [], implemented].flat();
}

class FormFinder {
  readonly found: Misplacement[] = [];

  constructor(
    private readonly file: SourceFile,
    private readonly platform: Platform,
  ) {}

  note({ start, end }: Span, kind: Misplacement['kind']): void {
    this.found.push({ span: { start, end }, kind });
  }

  private wordIn(declaration: Declaration, word: string): Span {
    const end = 'name' in declaration ? declaration.name.start : declaration.end;
    return this.file.tree.tokens({ start: declaration.start, end }).find(({ text }) => text === word) ?? declaration;
  }

  /** `readonly` where neither C# nor the dialect has it. */
  modifiers(type: TypeDeclaration): void {
    const members = type.members.flatMap((each): Declaration[] =>
      each.kind === 'property' ? [each, ...each.accessors] : [each],
    );
    const isAllowed = (each: Declaration): boolean => {
      if (each.kind === 'type') return each !== type || type.keyword === 'struct';
      if (each.kind === 'field') return !each.isEvent;
      const isConstructor = each.kind === 'method' && each.form === 'constructor';
      return type.keyword === 'struct' && !isConstructor && !(each.modifiers & Modifier.Static);
    };
    for (const each of [type, ...members]) {
      if (each.modifiers & Modifier.Readonly && !isAllowed(each))
        this.note(this.wordIn(each, 'readonly'), 'readonlyDeclaration');
    }
  }

  type(type: TypeDefinition): void {
    for (const method of type.methods) if (method.location?.file === this.file) this.signature(method);
    if (!type.parts.some(({ syntax }) => syntax.promise?.isComment === false)) return;
    const members = type.parts.filter(({ file }) => file === this.file).flatMap(({ syntax }) => syntax.members);
    for (const member of members.filter(({ modifiers }) => !(modifiers & Modifier.Static))) {
      const isField = member.kind === 'field';
      if (member.modifiers & Modifier.Required && (isField || !hasInitAccessors(this.platform))) {
        this.note(this.wordIn(member, 'required'), 'requiredMember');
      } else if (isField && (member.modifiers & Modifier.Fixed || (member.isEvent && type.typeKind === 'struct'))) {
        this.note(member.variables[0].name, 'unfreezableMember');
      }
    }
    for (const { setter, getter } of type.properties) {
      if (setter?.form !== 'set' || !setter.isImplicit || setter.isStatic || setter.location?.file !== this.file)
        continue;
      const isRestricted = getter?.accessibility !== setter.property!.accessibility && !hasInitAccessors(this.platform);
      if (setter.isOverride || isRestricted || contractsOf(setter).length > 0)
        this.note(setter.location, 'neededSetter');
    }
  }

  private signature(method: MethodSymbol): void {
    for (const parameter of method.parameters.filter(isPromisedReference)) {
      const { ordinal, type } = parameter;
      const mark = promiseOf(parameter)!;
      const isOnClass =
        ordinal === 0 && method.isExtension && type.kind !== 'unknown' && (type.kind !== 'named' || !isValueType(type));
      const contracts = method.containingMethod ? [] : contractsOf(method);
      const overridesNothing =
        method.isOverride && contracts.length === 0 && !hasUnknownSupertype(method.containingType.type);
      if (method.isAsync || method.body?.isIterator) this.note(mark, 'referenceOutlivesCall');
      else if (parameter.isParams || isOnClass) this.note(mark, 'referenceOfKind');
      else if (overridesNothing || contracts.some(({ parameters }) => parameters[ordinal].refKind === 'ref')) {
        this.note(mark, 'referenceUnlikeContract');
      }
    }
  }

  body(body: BoundBody): void {
    walkWithOwner(body, (node, owner) => {
      if (node.kind === 'declaration') this.local(node);
      if (node.kind === 'lambda' || node.kind === 'localFunction') this.signature(node.body.method);
      if (node.kind === 'lambda') this.lambda(node);
      if (node.kind === 'call' || node.kind === 'new') this.arguments(node);
      // A primary constructor's parameter is captured as a field, and is free to use in initializers.
      const isCaptured =
        node.kind === 'variable' ? node.variable.owner !== owner && owner.containingMethod : node.kind === 'field';
      const variable = node.kind === 'variable' ? node.variable : node.kind === 'field' ? node.field.backs : undefined;
      if (isCaptured && variable?.kind === 'parameter' && isPromisedReference(variable))
        this.note(node.syntax, 'referenceCaptured');
    });
  }

  private lambda({ type, body }: BoundNode & { kind: 'lambda' }): void {
    const invoke = type.kind === 'named' ? type.definition.methods.find(({ name }) => name === 'Invoke') : undefined;
    for (const parameter of body.method.parameters.filter(isPromisedReference)) {
      const wanted = invoke?.parameters[parameter.ordinal]?.refKind;
      if (wanted && wanted !== 'in' && wanted !== 'refReadonly')
        this.note(promiseOf(parameter)!, 'referenceUnlikeContract');
    }
  }

  /** Before C# 12, `ref` cannot be written for an `in` parameter. */
  private arguments({ syntax, args }: BoundNode & { kind: 'call' | 'new' }): void {
    if (this.platform.languageVersion >= 12 || !('args' in syntax)) return;
    const passed = args.filter(({ isReceiver }) => !isReceiver);
    syntax.args.forEach((argument, i) => {
      if (argument.refKind === 'ref' && passed[i] && isPromisedReference(passed[i].parameter))
        this.note(argument, 'referenceKeyword');
    });
  }

  private local({ variable, initializer, syntax }: BoundDeclaration): void {
    const { promise, type, variables } = variable.syntax as LocalDeclaration;
    if (!promise || promise.isComment || type.kind !== 'name' || type.text !== 'var' || syntax.kind !== 'localVariable')
      return;
    if (syntax !== variables[0]) return this.note(syntax.name, 'severalVariables');
    if (variable.form === 'const' || variable.form === 'fixed' || !syntax.initializer)
      return this.note(type, 'needsWrittenType');
    const isFunction = initializer?.kind === 'lambda' || initializer?.kind === 'delegate';
    const isVoid = initializer !== undefined && specialOf(initializer.type) === 'void';
    if (isVoid || lacksType(syntax.initializer) || (isFunction && this.platform.languageVersion < 10)) {
      this.note(syntax.initializer, 'valueWithoutType');
    }
  }
}

/** It takes its type from where it is put. */
function lacksType(value: Expression): boolean {
  switch (value.kind) {
    case 'parenthesized':
      return lacksType(value.operand);
    case 'literal':
      return value.literalKind === 'null';
    case 'default':
    case 'objectCreation':
      return value.type === undefined;
    case 'lambda':
      return !value.parameters?.every(({ type }) => type);
    case 'tuple':
      return value.elements.some((element) => lacksType(element.value));
    case 'conditional':
      return lacksType(value.whenTrue) && lacksType(value.whenFalse);
    default:
      return value.kind === 'collection' || value.kind === 'initializer';
  }
}
