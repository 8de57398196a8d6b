import { Code, effectsOf, returnsFreshObject } from '../effects';
import { withEngineFacts } from '../engines/facts';
import { Attributes } from '../format/attributes';
import { BadAssemblyError, unlessDamaged } from '../format/errors';
import { openModule, whileOpening, type Module } from '../format/module';
import { Col, rowOf, Table, type Token } from '../format/schema';
import type { FullName, MetadataType, TypeFinder, VersionedAssembly } from '../model';
import { qualify } from '../signatures';
import type { EffectSource } from './methods';
import { readType } from './type';

/**
 * Opens an assembly. Its parts are decoded when they are first read; damage found then makes that part unknown.
 *
 * @param findType Lets effects follow calls into other assemblies. Without it, such calls are unknown.
 * @throws BadAssemblyError when the file cannot be used at all.
 */
export function readAssembly(bytes: Uint8Array, findType?: TypeFinder): VersionedAssembly {
  return whileOpening(() => new Assembly(openModule(bytes), findType));
}

class Assembly implements VersionedAssembly {
  readonly name: string;
  readonly version: string;
  readonly references: readonly string[];
  readonly isReferenceAssembly: boolean;
  readonly internalsVisibleTo: readonly string[];
  private readonly effects: EffectSource;
  private readonly types = new Map<Token, MetadataType | undefined>();
  private readonly containers = new Map<string, readonly MetadataType[]>();
  #index: Map<string, Map<string, Token>> | undefined;

  constructor(
    private readonly module: Module,
    findType: TypeFinder | undefined,
  ) {
    const [row] = module.all(Table.Assembly);
    if (row === undefined) throw new BadAssemblyError('it is a module without an assembly manifest');
    const { name, major, minor, build, revision } = Col.Assembly;
    const attributes = new Attributes(module, row);
    this.name = module.string(name, row);
    this.version = [major, minor, build, revision].map((column) => module.number(column, row)).join('.');
    this.references = module.all(Table.AssemblyRef).map((reference) => module.string(Col.AssemblyRef.name, reference));
    this.isReferenceAssembly = attributes.has('ReferenceAssembly');
    this.internalsVisibleTo = attributes
      .allArgs('InternalsVisibleTo')
      .flatMap(([friend]) => (typeof friend === 'string' ? friend.split(',')[0].trim() : []));
    const code = new Code(module, this.isReferenceAssembly, findType);
    this.effects = withEngineFacts(this.name, code, {
      effectsOf: (method) => effectsOf(code, method),
      givesFreshArray: (getter) => returnsFreshObject(code, getter),
      register: (type, token) => code.register(type, token),
    });
  }

  get namespaces(): readonly string[] {
    return [...this.index().keys()];
  }

  get forwardedTypes(): readonly FullName[] {
    const { module } = this;
    const { namespace, name } = Col.ExportedType;
    const read = (row: Token): FullName => qualify(module.string(namespace, row), module.string(name, row));
    return unlessDamaged(() => module.all(Table.ExportedType).map(read), []);
  }

  typeNames(namespace: string): readonly string[] {
    return [...(this.index().get(namespace)?.keys() ?? [])];
  }

  findType(namespace: string, metadataName: string): MetadataType | undefined {
    const token = this.index().get(namespace)?.get(metadataName);
    if (token === undefined) return undefined;
    if (!this.types.has(token)) this.types.set(token, readType(this, this.module, token, this.effects, namespace));
    return this.types.get(token);
  }

  extensionContainers(namespace: string): readonly MetadataType[] {
    let containers = this.containers.get(namespace);
    if (!containers) {
      containers = [...(this.index().get(namespace) ?? [])]
        .filter(([, token]) => new Attributes(this.module, token).has('Extension'))
        .flatMap(([name]) => this.findType(namespace, name) ?? []);
      this.containers.set(namespace, containers);
    }
    return containers;
  }

  /** The top-level types by namespace and name. */
  private index(): Map<string, Map<string, Token>> {
    return this.#index ?? this.buildIndex();
  }

  private buildIndex(): Map<string, Map<string, Token>> {
    const { module } = this;
    const index = new Map<string, Map<string, Token>>();
    // The first row is the module's own pseudo-type.
    for (const type of module.all(Table.TypeDef).filter((row) => rowOf(row) > 1 && !module.isNested(row))) {
      unlessDamaged(() => {
        const namespace = module.string(Col.TypeDef.namespace, type);
        const names = index.get(namespace) ?? new Map<string, Token>();
        index.set(namespace, names.set(module.string(Col.TypeDef.name, type), type));
      }, undefined);
    }
    return (this.#index = index);
  }
}
