import type { MetadataRefKind } from '../model';

/**
 * Parses the notation in which profiles are written. A type starts at the margin, and its members are indented, one a
 * line or separated by `;`. docs/assemblies.md has the whole notation.
 */

export interface TypeText {
  readonly namespace: string;
  /** With its enclosing types: `ParticleSystem.Burst`. */
  readonly path: string;
  /** Those before the name: `handle`, `static class`. */
  readonly words: readonly string[];
  readonly typeParameters: readonly string[];
  readonly bases: readonly string[];
  readonly body: string;
}

export interface ParameterText {
  readonly type: string;
  readonly name: string | undefined;
  readonly refKind: MetadataRefKind;
  readonly isOptional: boolean;
  readonly isParams: boolean;
}

export interface MemberText {
  readonly form: 'field' | 'hidden' | 'get' | 'prop' | 'method';
  /** Each read gives a new array. */
  readonly isFresh?: boolean;
  readonly isStatic: boolean;
  readonly type: string;
  /** `this` for an indexer and `.ctor` for a constructor. */
  readonly name: string;
  readonly typeParameters: readonly string[];
  readonly parameters: readonly ParameterText[];
  /** The fields after `->`. */
  readonly writes: readonly string[] | undefined;
}

const HEADER = /^((?:[a-z]+ )+)([\w.]+)(?:<(.+?)>)?(?: : (.+))?$/;
const DATA = /^(static )?(fresh )?(field|hidden|get|prop) (\S+) (.+)$/;
const METHOD = /^(static )?(?:new|(\S+) ([\w|]+)(?:<(.+?)>)?)\((.*)\)$/;
const INDEXER = /^this\[(.+)\]$/;
const PARAMETER = /^(?:(ref|out|in|params) )?(\S+?)(?: (\w+))?(=)?$/;

/** Type arguments are written without spaces, so a comma and a space always separate items. */
const items = (list: string | undefined): string[] => (list ? list.split(', ') : []);

/** Splits type arguments at the commas that no inner `<…>` encloses. */
export function splitArguments(list: string | undefined): string[] | undefined {
  return list?.split(/,(?![^<]*>)/);
}

function match(pattern: RegExp, text: string): RegExpExecArray {
  const found = pattern.exec(text);
  if (!found) throw new Error(`A profile has a line that does not parse: ${text}`);
  return found;
}

/** Splits a text at its `namespace` lines, without reading the types. */
export function splitNamespaces(text: string): [namespace: string, types: string][] {
  return text
    .split('\nnamespace ')
    .slice(1)
    .map((part) => [part.slice(0, part.indexOf('\n')), part.slice(part.indexOf('\n'))]);
}

export function parseTypes(namespace: string, text: string): TypeText[] {
  const blocks = text.trim().split(/\n+(?=\S)/);
  return blocks.map((block) => {
    const [header] = block.split('\n', 1);
    const [, words, path, typeParameters, bases] = match(HEADER, header);
    return {
      namespace,
      path,
      words: words.trim().split(' '),
      typeParameters: items(typeParameters),
      bases: items(bases),
      body: block.slice(header.length),
    };
  });
}

export function parseMembers(body: string): MemberText[] {
  const lines = body.split(/[\n;]/).map((line) => line.trim());
  return lines.filter(Boolean).flatMap(parseMember);
}

function parseMember(line: string): MemberText[] {
  const [declaration, written] = line.split(' -> ');
  const writes = written?.split(' ');
  const data = DATA.exec(declaration);
  if (data) {
    const [, isStatic, fresh, form, type, names] = data;
    const indexer = INDEXER.exec(names);
    const parameters = items(indexer?.[1]).map(parseParameter);
    const shared = { form: form as MemberText['form'], isStatic: Boolean(isStatic), type, typeParameters: [], writes };
    return (indexer ? ['this'] : items(names)).map((name) => ({
      ...shared,
      isFresh: Boolean(fresh),
      name,
      parameters,
    }));
  }
  const [, isStatic, type = 'void', names = '.ctor', generics, list] = match(METHOD, declaration);
  const shared = { isStatic: Boolean(isStatic), type, typeParameters: items(generics), writes };
  const parameters = items(list).map(parseParameter);
  return names.split('|').map((name) => ({ ...shared, form: 'method', name, parameters }));
}

function parseParameter(text: string): ParameterText {
  const [, modifier, type, name, optional] = match(PARAMETER, text);
  const refKind = modifier === 'ref' || modifier === 'out' || modifier === 'in' ? modifier : 'none';
  return {
    type,
    name,
    refKind,
    isOptional: Boolean(optional),
    isParams: modifier === 'params',
  };
}
