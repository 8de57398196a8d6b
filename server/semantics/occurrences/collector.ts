// Finds what each name in a piece of syntax stands for, from the binder's trace and, for types, from the scope.
import { forEachChild } from '../../syntax';
import type * as A from '../../syntax/ast';
import type { Binder } from '../binding/binder';
import { binderOutsideBodies } from '../binding/body';
import type { BoundNode } from '../bound';
import { isImplicitType, resolveType } from '../names/resolve';
import { InnerScope } from '../names/scope';
import type { MethodSymbol, ParameterSymbol, SourceFile, Type, TypeDefinition } from '../symbols';
import { NONE, UNKNOWN } from '../types';
import type { NamedSymbol, Names, Occurrence, ScopedSymbol, Surroundings } from './model';
import { type Answer, asExpression, attributeTypeOf, OPAQUE, Resolver, storedBy, typeOfMember } from './resolver';
import { Trace } from './trace';

export interface Place extends Surroundings {
  /** The scope of the variables that are declared here. */
  readonly block: A.Span;
  /** Those of the members and types around, which attributes and `nameof` can name outside any body. */
  readonly parameters?: readonly ParameterSymbol[];
  /** For the constants in a pattern. */
  readonly binder?: Binder;
}

const SCOPES: ReadonlySet<A.Node['kind']> = new Set([
  ...(['block', 'for', 'foreach', 'while', 'do', 'using', 'fixed', 'catch'] as const),
  ...(['switchArm', 'lambda', 'query'] as const),
]);

export class Collector {
  readonly trace = new Trace();
  private readonly occurrences: Occurrence[] = [];
  private readonly locals: ScopedSymbol[] = [];
  private readonly resolver = new Resolver(this.trace, this.locals);
  /** A stack in place of recursion, so that a chain of any length is safe. */
  private readonly pending: (readonly [A.Node, Place])[] = [];

  constructor(private readonly file: SourceFile) {}

  finish(): Names {
    return { occurrences: this.occurrences.sort((a, b) => a.start - b.start), locals: this.locals, trace: this.trace };
  }

  visitAll(nodes: readonly A.Node[], place: Place): void {
    this.later(nodes, place);
    for (let next; (next = this.pending.pop());) this.visit(...next);
  }

  /** `call` is the syntax of the bound node that takes them. */
  visitArguments(args: readonly A.Argument[], call: A.Node, place: Place): void {
    this.arguments(args, call, place);
    this.visitAll(NONE, place);
  }

  declare(name: A.Identifier | A.Name, symbol: NamedSymbol | undefined): void {
    this.note(name, { symbol }, true);
  }

  /** `written` repeats the list `first`, which lies in `file`. It starts at `from` among the owner's type parameters. */
  declareTypeParameters(
    owner: TypeDefinition | MethodSymbol,
    written: readonly A.TypeParameterSyntax[],
    file: SourceFile,
    first: readonly A.TypeParameterSyntax[],
    from = owner.typeParameters.length - first.length,
  ): void {
    first.forEach(({ name: { text, start, end } }, i) => {
      const symbol = { kind: 'typeParameter', name: text, location: { file, start, end }, owner } as const;
      this.resolver.typeParameters.set(owner.typeParameters[from + i], symbol);
      if (written[i]) this.declare(written[i].name, symbol);
    });
  }

  bindConstant(value: A.Expression, { within, scope, binder }: Place): void {
    const type = within ?? (scope.environment.core.keyword('object') as Type & { kind: 'named' }).definition;
    this.trace.addExpression(value, binder ?? binderOutsideBodies(type, scope, this.trace));
  }

  private later(nodes: readonly (A.Node | undefined)[], place: Place): void {
    for (const node of nodes.toReversed()) if (node) this.pending.push([node, place]);
  }

  private children(node: A.Node, place: Place, except?: A.Node): void {
    const children: A.Node[] = [];
    forEachChild(node, (child) => child !== except && children.push(child));
    this.later(children, place);
  }

  private note(name: A.Identifier | A.Name, answer: Answer, isDeclaration = false): void {
    const { start, text } = name;
    if (text === '') return;
    const hasArguments = name.kind === 'name' && name.typeArguments;
    const end = hasArguments ? (this.file.tree.tokens(name)[0]?.end ?? name.end) : name.end;
    this.occurrences.push({ start, end, text, isDeclaration, ...answer });
  }

  private use(name: A.Name, answer: Answer, place: Place): void {
    this.note(name, answer);
    this.later(name.typeArguments ?? NONE, place);
  }

  private visit(node: A.Node, outer: Place): void {
    const binder = this.trace.binderAt(node);
    let place = SCOPES.has(node.kind) ? { ...outer, block: node } : outer;
    if (binder && binder !== place.binder) place = { ...place, binder };
    switch (node.kind) {
      case 'identifier':
        return this.variable(node, this.trace.declaredAt(node.start), place);
      case 'name':
      case 'memberAccess':
        return binder || node.kind === 'memberAccess' ? this.access(node, undefined, place) : this.type(node, place);
      case 'qualifiedName':
      case 'aliasQualifiedName':
        return this.type(node, place);
      case 'usingDirective':
        if (node.alias) this.declare(node.alias, undefined);
        return this.type(node.target, place, node.alias || node.isStatic ? 'type' : 'import');
      case 'invocation':
        return this.invocation(node, place);
      case 'elementAccess':
        this.arguments(node.args, node, place);
        return this.later([node.receiver], place);
      case 'implicitElementAccess':
      case 'constructorInitializer':
        return this.arguments(node.args, node, place);
      case 'objectCreation':
      case 'with':
        return this.creation(node, place);
      case 'anonymousObject':
        for (const member of node.members) {
          const isNamed = member.kind === 'assignment' && member.left.kind === 'name';
          if (isNamed) this.declare(member.left as A.Name, undefined);
          this.later([isNamed ? member.right : member], place);
        }
        return;
      case 'attribute':
        return this.attribute(node, place);
      case 'parameter':
        return this.parameter(node, place);
      case 'localFunction':
        return this.localFunction(node, place);
      case 'constraint':
        this.note(node.name, this.resolver.typeName({ ...node.name, kind: 'name', typeArguments: undefined }, place));
        return this.later(node.types, place);
      case 'typeParameter':
        return;
      case 'accessor':
        // The `get` of an expression body is not written.
        if (node.name.end - node.name.start === node.name.text.length) this.declare(node.name, undefined);
        return this.children(node, place, node.name);
      case 'switch':
        for (const section of node.sections) {
          this.later(section.statements, { ...place, block: node });
          this.later(section.labels, { ...place, block: section });
        }
        return this.later([node.operand], place);
      case 'typePattern':
        return this.typePattern(node, place);
      case 'constantPattern':
      case 'goto':
        if (node.value) this.bindConstant(node.value, place);
        return this.children(node, place);
      case 'subpattern':
        for (const name of node.path) this.note(name, this.resolver.patternMember(name, place));
        return this.later([node.pattern], place);
      default:
        return this.children(node, place);
    }
  }

  private variable(name: A.Identifier, symbol: ScopedSymbol['symbol'] | undefined, place: Place): void {
    this.declare(name, symbol);
    if (symbol) this.locals.push({ symbol, scope: place.block });
  }

  private parameter(node: A.Parameter, place: Place): void {
    const declared = place.parameters?.find(({ name }) => name === node.name.text);
    this.variable(node.name, this.trace.declaredAt(node.name.start) ?? declared, place);
    if (node.defaultValue) this.bindConstant(node.defaultValue, place);
    this.children(node, place, node.name);
  }

  private localFunction(node: A.LocalFunction, outer: Place): void {
    const method = this.trace.declaredAt(node.name.start);
    if (method?.kind !== 'method') return;
    this.variable(node.name, method, outer);
    this.declareTypeParameters(method, node.typeParameters, this.file, node.typeParameters);
    const scope = new InnerScope(outer.scope, method.typeParameters);
    this.children(node, { ...outer, scope, block: node, parameters: method.parameters }, node.name);
  }

  private type(node: A.TypeSyntax, place: Place, wants: 'type' | 'import' | 'attribute' = 'type'): void {
    if (node.kind === 'name') {
      const isKeyword = isImplicitType(node, place.scope);
      return isKeyword ? undefined : this.use(node, this.resolver.typeName(node, place, wants), place);
    }
    if (node.kind !== 'qualifiedName' && node.kind !== 'aliasQualifiedName') return this.later([node], place);
    this.use(node.name, this.resolver.typeName(node, place, wants), place);
    if (node.kind === 'qualifiedName') this.type(node.left, place, wants === 'import' ? wants : 'type');
  }

  private access(node: A.Name | A.MemberAccess, call: A.Invocation | undefined, place: Place): void {
    const answer = this.resolver.expression(node, call, place);
    if (node.kind === 'name') return this.use(node, answer, place);
    this.use(node.name, answer, place);
    // In `Color.Red` the receiver is the type, even where a property `Color` is nearer.
    const { symbol } = answer;
    const isStatic =
      symbol?.kind === 'type' || (symbol && 'isStatic' in symbol && symbol.isStatic && !isExtension(symbol));
    const isNamesake = isStatic && node.receiver.kind === 'name' && this.resolver.isValue(node.receiver);
    const asType = isNamesake ? this.resolver.typeName(node.receiver as A.Name, place) : undefined;
    if (asType?.symbol) this.note(node.receiver as A.Name, asType);
    else this.later([node.receiver], place);
  }

  private invocation(node: A.Invocation, place: Place): void {
    const { callee, args } = node;
    if (callee.kind === 'name' && callee.text === 'nameof' && !this.trace.meaningOf(callee)) {
      for (const { value } of args) this.bindConstant(value, place);
      return this.later(args, place);
    }
    this.arguments(args, node, place);
    if (callee.kind === 'name' || callee.kind === 'memberAccess') this.access(callee, node, place);
    else this.later([callee], place);
  }

  private arguments(args: readonly A.Argument[], call: A.Node, place: Place): void {
    const passed = args.some(({ name }) => name) ? this.trace.nodesOf(call).flatMap(argumentsOf) : NONE;
    for (const { name } of args) {
      const parameter = name && passed.find((each) => each.name === name.text);
      if (name) this.note(name, parameter ? { symbol: storedBy(parameter) } : OPAQUE);
    }
    this.later(
      args.map(({ value }) => value),
      place,
    );
  }

  private creation(node: A.ObjectCreation | A.With, place: Place): void {
    const made = this.trace.nodesOf(node).find((each) => each.kind === 'new' || each.kind === 'with');
    if (node.initializer) this.initializer(node.initializer, made?.type ?? UNKNOWN, place);
    if (node.kind === 'objectCreation') this.arguments(node.args, node, place);
    this.later([node.kind === 'with' ? node.operand : node.type], place);
  }

  private initializer(node: A.Initializer, type: Type, place: Place): void {
    for (const element of node.elements) {
      if (element.kind !== 'assignment' || element.operator) {
        this.later([element], place);
        continue;
      }
      const { left, right } = element;
      let inner: Type = UNKNOWN;
      if (left.kind === 'name') {
        this.note(left, this.resolver.memberOf(type, left.text, place));
        inner = typeOfMember(type, left.text, place);
      } else {
        this.later([left], place);
        inner = this.trace.nodesOf(left).find((each) => 'type' in each)?.type ?? inner;
      }
      if (right.kind === 'initializer') this.initializer(right, inner, place);
      else this.later([right], place);
    }
  }

  private attribute(node: A.Attribute, place: Place): void {
    this.type(node.name, place, 'attribute');
    const type = attributeTypeOf(node.name, place.scope);
    const constructors = type.kind === 'named' ? type.definition.methods.filter((m) => m.form === 'constructor') : NONE;
    for (const { name, value } of node.args) {
      this.bindConstant(value, place);
      this.later([value], place);
      if (!name) continue;
      const isMember = this.file.tree.tokens({ start: name.end, end: value.start })[0]?.text === '=';
      const parameters = constructors.flatMap((each) => each.parameters.filter((p) => p.name === name.text));
      const asParameter = parameters.length === 1 ? { symbol: parameters[0] } : OPAQUE;
      this.note(name, isMember ? this.resolver.memberOf(type, name.text, place) : asParameter);
    }
  }

  /** A bare name in a pattern is a type, a constant or the discard. */
  private typePattern(node: A.TypePattern, place: Place): void {
    const value = node.designation ? undefined : asExpression(node.type);
    const isType = resolveType(node.type, place.scope) !== UNKNOWN;
    if (!value || isType) return this.children(node, place);
    this.bindConstant(value, place);
    this.later([value], place);
  }
}

function isExtension(symbol: NamedSymbol): boolean {
  if (symbol.kind === 'property') return !!(symbol.getter ?? symbol.setter)?.isExtension;
  return symbol.kind === 'method' && symbol.isExtension;
}

function argumentsOf(node: BoundNode): readonly ParameterSymbol[] {
  return 'args' in node ? node.args.map(({ parameter }) => parameter) : NONE;
}
