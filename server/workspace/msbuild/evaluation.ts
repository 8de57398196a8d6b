import { basename, dirname, extname, sep } from 'node:path';
import { cached, splitList } from '../collections';
import { foldersUpFrom, isSolutionFile } from '../files/paths';
import { type Problem, problemFrom } from '../problem';
import { holds } from './conditions';
import { expand, type Scope } from './expand';
import type { Item } from './item';
import { applyItemElement, metadataOf } from './items';
import type { ProjectFiles } from './project-files';
import { COMMON_PROPS, COMMON_TARGETS, sdkImports } from './sdks';
import { escape, resolvePath, unescape } from './text';
import { expandWildcard, hasWildcard } from './wildcards';
import type { XmlElement } from './xml';

/** A file whose elements are being read. An SDK's stand-in has no path. */
interface Source {
  readonly path: string | undefined;
  readonly scope: Scope;
}

interface ItemElement {
  readonly element: XmlElement;
  readonly groupCondition: string | undefined;
  readonly source: Source;
}

export interface MissingImport {
  /** With its properties expanded. */
  readonly path: string;
  readonly importer: string;
  readonly line: number | undefined;
  /** False when other properties make up its path. Those mostly lead into the build tools, which we do not need. */
  readonly isOfProject: boolean;
}

const BUILD_PROPERTIES: Readonly<Record<string, string>> = {
  os: process.platform === 'win32' ? 'Windows_NT' : 'Unix',
  language: 'C#',
  msbuildruntimetype: 'Core',
  msbuildtoolsversion: 'Current',
  msbuildversion: '18.0.0',
  netcoresdkversion: '10.0.100',
};

/**
 * A project as MSBuild evaluates it before it runs any target: first every property, in order and through imports, then
 * the items. Targets and tasks are never read.
 */
export class Evaluation {
  /** The imports that could not be read. */
  readonly problems: Problem[] = [];
  readonly missingImports: MissingImport[] = [];
  private readonly folder: string;
  private readonly properties: Map<string, string>;
  private readonly imported = new Set<XmlElement>();
  private readonly itemElements = new Map<string, ItemElement[]>();
  private readonly itemDefinitions = new Map<string, ItemElement[]>();
  private readonly itemsByType = new Map<string, Item[]>();

  /** Throws an `InputError` when the project file cannot be used. The project cannot change `globals`. */
  constructor(
    private readonly files: ProjectFiles,
    private readonly path: string,
    private readonly globals: ReadonlyMap<string, string> = new Map(),
  ) {
    this.folder = dirname(path);
    this.properties = new Map(files.environment);
    const reserved = { ...BUILD_PROPERTIES, ...projectProperties(path), solutiondir: this.solutionFolder() };
    for (const [name, value] of [...Object.entries(reserved), ...globals]) this.properties.set(name, value);

    const root = files.read(path);
    const sdks = sdkNames(root).map(sdkImports);
    const importsSdk = root.children.some((child) => child.name === 'import' && child.attributes.has('sdk'));
    this.importFragments([...sdks.flatMap((sdk) => sdk.props), ...(importsSdk ? [] : [COMMON_PROPS])]);
    this.importRoot(root, path);
    this.importFragments([...sdks.flatMap((sdk) => sdk.targets), COMMON_TARGETS]);
  }

  property(name: string): string {
    return unescape(this.properties.get(name.toLowerCase()) ?? '').trim();
  }

  /** A type is worked out when it is first asked for, which spares the wildcards of those that we do not need. */
  items(itemType: string): readonly Item[] {
    const type = itemType.toLowerCase();
    if (!this.itemsByType.has(type)) {
      this.itemsByType.set(type, []);
      const counts = ({ element, groupCondition, source }: ItemElement): boolean =>
        [groupCondition, element.attributes.get('condition')].every((each) => holds(each, source.scope, this.folder));
      const defaults = (this.itemDefinitions.get(type) ?? [])
        .filter(counts)
        .flatMap(({ element, source }) => metadataOf(element, source.scope));
      for (const each of this.itemElements.get(type) ?? []) {
        if (!counts(each)) continue;
        const { element, source } = each;
        const line = source.path === this.path ? element.line : undefined;
        this.itemsByType.set(
          type,
          applyItemElement(this.itemsByType.get(type) ?? [], element, source.scope, defaults, line),
        );
      }
    }
    return this.itemsByType.get(type) ?? [];
  }

  /** An editor builds through a solution, and many projects find their libraries from its folder. */
  private solutionFolder(): string {
    const folder = foldersUpFrom(this.folder).find((above) =>
      this.files.disk.list(above).some(({ name }) => isSolutionFile(name)),
    );
    return folder ? escape(folder + sep) : '';
  }

  private importFragments(fragments: readonly string[]): void {
    for (const fragment of fragments) this.importRoot(this.files.fragment(fragment), undefined);
  }

  private importRoot(root: XmlElement, path: string | undefined): void {
    if (this.imported.has(root)) return;
    this.imported.add(root);
    const own = fileProperties(path ?? this.path);
    const scope: Scope = {
      disk: this.files.disk,
      projectFolder: this.folder,
      fileFolder: dirname(path ?? this.path),
      property: (name) => own.get(name) ?? this.properties.get(name) ?? '',
      items: (type) => this.items(type),
    };
    this.readAll(root.children, { path, scope });
  }

  private readAll(elements: readonly XmlElement[], source: Source): void {
    for (const element of elements) {
      switch (element.name) {
        case 'propertygroup':
          if (this.applies(element, source)) this.readProperties(element, source);
          break;
        case 'itemgroup':
        case 'itemdefinitiongroup':
          for (const child of element.children) {
            const groupCondition = element.attributes.get('condition');
            const byType = element.name === 'itemgroup' ? this.itemElements : this.itemDefinitions;
            cached(byType, child.name, () => []).push({ element: child, groupCondition, source });
          }
          break;
        case 'choose':
          this.readAll(element.children.find((branch) => this.applies(branch, source))?.children ?? [], source);
          break;
        case 'importgroup':
          if (this.applies(element, source)) this.readAll(element.children, source);
          break;
        case 'import':
          if (this.applies(element, source)) this.readImport(element, source);
          break;
      }
    }
  }

  /** Relative paths start at the project's folder, except in imports and property groups. */
  private applies(element: XmlElement, { scope }: Source): boolean {
    const isFromFile = ['import', 'importgroup', 'propertygroup'].includes(element.name);
    return holds(element.attributes.get('condition'), scope, isFromFile ? scope.fileFolder : this.folder);
  }

  private readProperties(group: XmlElement, source: Source): void {
    for (const property of group.children) {
      if (this.globals.has(property.name) || !this.applies(property, source)) continue;
      this.properties.set(property.name, expand(property.text, source.scope));
    }
  }

  private readImport(element: XmlElement, { path: importer, scope }: Source): void {
    const written = element.attributes.get('project') ?? '';
    const sdk = element.attributes.get('sdk');
    if (sdk !== undefined) {
      const imports = sdkImports(`${sdk}/${element.attributes.get('version') ?? ''}`);
      this.importFragments(/\.props$/i.test(written) ? imports.props : imports.targets);
      return;
    }
    for (const spec of splitList(expand(written, scope))) {
      if (hasWildcard(spec)) {
        for (const path of expandWildcard(scope.disk, scope.fileFolder, spec)) this.importFile(path);
        continue;
      }
      const path = resolvePath(scope.fileFolder, unescape(spec));
      const found = scope.disk.findFile(path);
      const isOfProject = !/\$\((?!MSBuild(ThisFile|Project)Directory\))/i.test(written);
      if (found) this.importFile(found);
      else if (importer) this.missingImports.push({ path, importer, line: element.line, isOfProject });
    }
  }

  private importFile(path: string): void {
    let root: XmlElement;
    try {
      root = this.files.read(path);
    } catch (error) {
      this.problems.push(problemFrom(path, 'This file is not imported', error));
      return;
    }
    this.importRoot(root, path);
  }
}

function sdkNames(root: XmlElement): string[] {
  const elements = root.children.filter((child) => child.name === 'sdk');
  return [
    ...splitList(root.attributes.get('sdk') ?? ''),
    ...elements.map(({ attributes }) => `${attributes.get('name')}/${attributes.get('version') ?? ''}`),
  ];
}

function projectProperties(path: string): Record<string, string> {
  return {
    msbuildprojectfullpath: escape(path),
    msbuildprojectdirectory: escape(dirname(path)),
    msbuildprojectfile: escape(basename(path)),
    msbuildprojectname: escape(basename(path, extname(path))),
    msbuildprojectextension: extname(path),
  };
}

function fileProperties(path: string): Map<string, string> {
  return new Map([
    ['msbuildthisfilefullpath', escape(path)],
    ['msbuildthisfiledirectory', escape(dirname(path) + sep)],
    ['msbuildthisfile', escape(basename(path))],
    ['msbuildthisfilename', escape(basename(path, extname(path)))],
    ['msbuildthisfileextension', extname(path)],
  ]);
}
