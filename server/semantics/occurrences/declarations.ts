// Walks a file's declarations, binds their code anew with a listener, and hands each piece to the collector.
import type * as A from '../../syntax/ast';
import { Modifier } from '../../syntax/ast';
import { forEachChild } from '../../syntax';
import { bindInitializerBody, bindMemberBody, bindPrimaryConstructorBody } from '../binding/body';
import type { Definition } from '../model/definition';
import { InnerScope, NamespaceScope, type Scope } from '../names/scope';
import type { File } from '../source/file';
import { scopeInside } from '../source/type-scope';
import type { Member, MethodSymbol, SourceFile, TypeDefinition } from '../symbols';
import { NONE } from '../types';
import { Collector, type Place } from './collector';
import type { Names } from './model';

/** The names of the declarations that `isWanted`, which is asked of a type before it is asked of its members. */
export function namesIn(file: SourceFile, isWanted: (span: A.Span) => boolean = () => true): Names {
  const collector = new Collector(file);
  new DeclarationWalk(file as File, collector, isWanted).run();
  return collector.finish();
}

const accessorsOf = (member: Member): MethodSymbol[] =>
  member.kind === 'method'
    ? [member]
    : member.kind === 'field'
      ? []
      : [member.getter ?? [], member.setter ?? []].flat();

/** The members that this file writes out, by the offset of their names. */
function membersByOffset(type: TypeDefinition, file: SourceFile): Map<number, Member> {
  const members = [...type.fields, ...type.methods, ...type.properties, ...type.extensionMembers];
  const written = members.filter(
    (each) => each.location?.file === file && (each.kind === 'property' || !each.isImplicit),
  );
  return new Map(written.map((member) => [member.location!.start, member]));
}

/** The half with the code, which stands for a partial member's other half too. */
function otherHalf(type: TypeDefinition, node: A.MethodDeclaration | A.PropertyDeclaration): Member | undefined {
  const isHalf = ({ syntax }: Member): boolean =>
    syntax?.kind === node.kind &&
    (syntax.modifiers & Modifier.Partial) !== 0 &&
    syntax.name.text === node.name.text &&
    syntax.parameters.length === node.parameters.length;
  const halves = [...type.methods, ...type.properties].filter(isHalf);
  const hasSameNames = ({ parameters }: (typeof halves)[number]): boolean =>
    parameters.every(({ name }, i) => name === node.parameters[i].name.text);
  return halves.find(hasSameNames) ?? halves[0];
}

class DeclarationWalk {
  private readonly types: ReadonlyMap<A.Node, Definition>;
  /** By the offset of their field's name. */
  private readonly initializers: ReadonlyMap<number | undefined, MethodSymbol>;

  constructor(
    private readonly file: File,
    private readonly collector: Collector,
    private readonly isWanted: (span: A.Span) => boolean,
  ) {
    this.types = new Map(file.types.flatMap((type) => type.parts.map(({ syntax }) => [syntax, type] as const)));
    const initializers = file.methods.filter(({ form }) => form === 'initializer');
    this.initializers = new Map(initializers.map((method) => [method.location!.start, method]));
  }

  run(): void {
    const { file, collector } = this;
    const { root } = file.tree;
    const place = { scope: file.namespaceScopeAt(-1), within: undefined, block: root };
    for (const alias of root.externAliases) collector.declare(alias, undefined);
    collector.visitAll(root.attributes.filter(this.isWanted), place);
    this.contents(root, place.scope);
    if (!root.topLevel || !this.isWanted(root.topLevel)) return;
    const method = file.methods.find(({ form }) => form === 'topLevel')!;
    const scope = new InnerScope(place.scope, NONE, method.containingType);
    collector.trace.addBody(bindMemberBody(method, scope, root.topLevel, collector.trace));
    collector.visitAll([root.topLevel], { scope, within: method.containingType, block: root });
  }

  private contents(node: A.CompilationUnit | A.NamespaceDeclaration, scope: NamespaceScope): void {
    // The directives of one list do not see each other.
    const bare = new NamespaceScope(scope.environment, scope.parent, scope.namespace);
    this.collector.visitAll(node.usings.filter(this.isWanted), { scope: bare, within: undefined, block: node });
    for (const member of node.members.filter(this.isWanted)) {
      if (member.kind === 'type') this.type(member, scope);
      else this.namespace(member);
    }
  }

  private namespace(node: A.NamespaceDeclaration): void {
    const inner = this.file.namespaceScopeAt(node.name.end);
    let scope: NamespaceScope | undefined = inner;
    for (let name: A.NameSyntax | undefined = node.name; name && scope; scope = scope.parent) {
      this.collector.declare(name.kind === 'name' ? name : name.name, scope.namespace);
      name = name.kind === 'qualifiedName' ? name.left : undefined;
    }
    this.contents(node, inner);
  }

  private type(node: A.TypeDeclaration, outer: Scope): void {
    const { file, collector } = this;
    const type = this.types.get(node);
    if (!type) return;
    const inside = { scope: scopeInside(type, { file, node }), within: type, block: node };
    const [first] = type.parts;
    collector.declare(node.name, type);
    collector.declareTypeParameters(type, node.typeParameters, first.file, first.syntax.typeParameters);
    const signature = type.typeKind === 'delegate' ? type.methods[0] : type.primaryConstructor;
    if (signature?.form === 'constructor' && node.parameters) {
      collector.trace.addBody(bindPrimaryConstructorBody(signature, inside.scope, node, collector.trace));
    }
    const head = { ...inside, within: type.containingType, scope: new InnerScope(outer, type.typeParameters) };
    collector.visitAll([...node.baseTypes, ...node.constraints], head);
    const rest = [...node.attributes, ...(node.parameters ?? NONE), ...(node.returnType ? [node.returnType] : NONE)];
    collector.visitAll(rest, { ...inside, parameters: signature?.parameters });
    if (node.baseArguments) collector.visitArguments(node.baseArguments, node.baseTypes[0], inside);
    this.members(node, { ...inside, parameters: type.primaryConstructor?.parameters }, membersByOffset(type, file));
  }

  private members(node: A.TypeDeclaration, place: Place, symbols: ReadonlyMap<number, Member>): void {
    for (const member of node.members) {
      if (member.kind === 'type' && member.keyword === 'extension') this.extension(member, place, symbols);
      else if (!this.isWanted(member)) continue;
      else if (member.kind === 'type') this.type(member, place.scope);
      else if (member.kind === 'method' || member.kind === 'property') this.callable(member, place, symbols);
      else this.field(member, { ...place, block: member }, symbols);
    }
  }

  /** The block has no symbol: its members have its type parameters and, unless they are static, its receiver. */
  private extension(node: A.TypeDeclaration, outer: Place, symbols: ReadonlyMap<number, Member>): void {
    const members = node.members.flatMap((each) => ('name' in each && symbols.get(each.name.start)) || []);
    const methods = members.flatMap(accessorsOf);
    const method = methods.find((each) => each.isExtension) ?? methods[0];
    if (!method || !this.isWanted(node)) return;
    const scope = new InnerScope(outer.scope, method.typeParameters.slice(0, node.typeParameters.length));
    const place = { ...outer, scope, block: node, parameters: method.isExtension ? [method.parameters[0]] : NONE };
    this.collector.declareTypeParameters(method, node.typeParameters, this.file, node.typeParameters, 0);
    this.collector.visitAll([...node.attributes, ...(node.parameters ?? NONE), ...node.constraints], place);
    this.members(node, place, symbols);
  }

  private field(node: A.FieldDeclaration | A.EnumMember, place: Place, symbols: ReadonlyMap<number, Member>): void {
    const { collector } = this;
    collector.visitAll([...node.attributes, ...(node.kind === 'field' ? [node.type] : NONE)], place);
    for (const each of node.kind === 'field' ? node.variables : [node]) {
      const symbol = symbols.get(each.name.start);
      collector.declare(each.name, symbol);
      const value = each.kind === 'enumMember' ? each.value : (each.bufferLength ?? each.initializer?.node);
      if (value) this.initializer(symbol, value, place);
    }
  }

  private initializer(member: Member | undefined, value: A.Expression, place: Place): void {
    const { collector } = this;
    const field = member?.kind === 'property' ? member.backingField : member;
    const method = this.initializers.get(member?.location?.start);
    if (method && field?.kind === 'field') {
      collector.trace.addBody(bindInitializerBody(method, place.scope, field, value, collector.trace));
    } else {
      collector.bindConstant(value, place);
    }
    collector.visitAll([value], place);
  }

  private callable(
    node: A.MethodDeclaration | A.PropertyDeclaration,
    outer: Place,
    symbols: ReadonlyMap<number, Member>,
  ): void {
    const { collector } = this;
    const own = symbols.get(node.name.start);
    const member = own ?? otherHalf(outer.within!, node);
    if (!member || member.kind === 'field') return;
    const methods = accessorsOf(member);
    const scope = new InnerScope(outer.scope, methods[0]?.typeParameters ?? NONE);
    const place = { ...outer, scope, block: node, parameters: [...member.parameters, ...(outer.parameters ?? NONE)] };
    if (node.form === 'constructor' || node.form === 'destructor') collector.declare(node.name, outer.within);
    else if (['method', 'property', 'event'].includes(node.form)) collector.declare(node.name, member);
    if (node.kind === 'method' && member.kind === 'method' && member.syntax?.kind === 'method') {
      collector.declareTypeParameters(member, node.typeParameters, member.location!.file, member.syntax.typeParameters);
    }
    for (const method of own ? methods : NONE) {
      const { syntax } = method;
      if ((syntax?.kind !== 'method' && syntax?.kind !== 'accessor') || !syntax.body) continue;
      collector.trace.addBody(bindMemberBody(method, scope, syntax, collector.trace));
    }
    const value = node.kind === 'property' ? node.initializer?.node : undefined;
    if (value) this.initializer(member, value, place);
    forEachChild(node, (child) => {
      if (child !== node.name && child !== value) collector.visitAll([child], place);
    });
  }
}
