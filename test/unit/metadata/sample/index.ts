import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findTypeByFullName, readAssembly } from '../../../../server/metadata';
import type { MetadataAssembly, MetadataMethod, MetadataType, StorageEffects } from '../../../../server/metadata';
import { accessorsOf, topLevelTypes } from '../../../../server/metadata/lookup';
import { baseLibrary } from '../../../support/library';

export const SAMPLE_PATH = join(__dirname, 'Sample.dll');
export const SAMPLE_SOURCE = readFileSync(join(__dirname, 'Sample.cs'), 'utf8');

/** Reads an assembly whose calls lead into the bundled base library. */
export function openWithLibrary(bytes: Uint8Array) {
  return readAssembly(bytes, (_, name) => findTypeByFullName(baseLibrary(), name));
}

export function allTypes(assembly: MetadataAssembly): MetadataType[] {
  const withNested = (type: MetadataType): MetadataType[] => [type, ...type.nestedTypes.flatMap(withNested)];
  return topLevelTypes(assembly).flatMap(withNested);
}

export function allMethods(type: MetadataType): MetadataMethod[] {
  return [...type.methods, ...accessorsOf(type)];
}

export function typeNamed(assembly: MetadataAssembly, fullName: string): MetadataType {
  const type = findTypeByFullName(assembly, fullName);
  if (!type) throw new Error(`${assembly.name} has no type ${fullName}.`);
  return type;
}

/** All the overloads. */
export function methodsNamed(assembly: MetadataAssembly, fullName: string, name: string): MetadataMethod[] {
  const methods = allMethods(typeNamed(assembly, fullName)).filter((method) => method.name === name);
  if (methods.length === 0) throw new Error(`${fullName} has no method ${name}.`);
  return methods;
}

export function describeStorage({ writes, clears, lazyWrites, escapes, returned }: StorageEffects): string {
  const plain = writes.filter((field) => !clears.includes(field) && !lazyWrites.includes(field));
  const lists = Object.entries({ writes: plain, clears, initialises: lazyWrites });
  const words = lists.flatMap(([verb, fields]) => (fields.length > 0 ? [verb, ...fields] : []));
  return [...words, ...(escapes ? ['escapes'] : []), ...(returned ? ['returned'] : [])].join(' ') || 'nothing';
}

export function describeEffects({ effects, parameters }: MetadataMethod, withOutside = false): string {
  if (!effects) return 'unknown';
  return [
    ...(effects.self ? [describeStorage(effects.self)] : []),
    ...effects.parameters.flatMap((each, i) => (each ? `${parameters[i].name} ${describeStorage(each)}` : [])),
    ...(withOutside ? [`outside ${effects.outside}`] : []),
  ].join('; ');
}

export interface Expectation {
  type: string;
  member: string;
  expected: string;
}

/** The `//=` comments of the sample. */
export function expectations(): Expectation[] {
  let type = '';
  return SAMPLE_SOURCE.split(/\r?\n/).flatMap((line) => {
    const declared = /^public .*(?:struct|class) (\w+)(<T>)?/.exec(line);
    if (declared) type = `Sample.${declared[1]}${declared[2] ? '`1' : ''}`;
    const [, code, accessor, expected] = /^ (.*) \/\/= (?:(\w+): )?(.+)$/.exec(line) ?? [];
    return code ? { type, member: accessor ?? /(\w+)\(/.exec(code)![1], expected } : [];
  });
}

export function effectsFound(assembly: MetadataAssembly, { type, member, expected }: Expectation): string {
  return describeEffects(methodsNamed(assembly, type, member)[0], expected.includes('outside'));
}
