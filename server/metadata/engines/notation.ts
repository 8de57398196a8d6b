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
  /** What is done to a `ref` parameter is not known. */
  readonly isUnseen?: boolean;
  readonly isOptional: boolean;
  readonly isParams: boolean;
}

export interface MemberText {
  readonly form: 'field' | 'hidden' | 'get' | 'prop' | 'method';
  /** Each read gives a new array or object. */
  readonly isFresh: boolean;
  readonly isStatic: boolean;
  readonly isReadonly: boolean;
  /** It may change something beyond its struct. */
  readonly acts: boolean;
  readonly type: string;
  /** `this` for an indexer and `.ctor` for a constructor. */
  readonly name: string;
  readonly typeParameters: readonly string[];
  readonly parameters: readonly ParameterText[];
  /** The fields after `->`, or `UNSEEN` alone. */
  readonly writes: readonly string[] | undefined;
}

/** After `->`: what the member does to its struct is not known. */
export const UNSEEN = '?';
/** After `->`: a setter writes no field. */
export const NO_FIELD = '-';

const HEADER = /^((?:[a-z]+ )+)([\w.]+)(?:<(.+?)>)?(?: : (.+))?$/;
const MEMBER = /^((?:(?:static|readonly|acts|fresh) )*)(.+?)(?: -> (.+))?$/;
const DATA = /^(field|hidden|get|prop) (\S+) (.+)$/;
const METHOD = /^(?:new|(\S+) ([\w|]+)(?:<(.+?)>)?)\((.*)\)$/;
const INDEXER = /^this\[(.+)\]$/;
const PARAMETER = /^(?:(ref\??|out|in|params) )?(\S+?)(?: (\w+))?(=)?$/;

/** Type arguments are written without spaces, so a comma and a space always separate items. */
const items = (list: string | undefined): string[] => (list ? list.split(', ') : []);

/** Splits type arguments at the commas that no inner `<…>` encloses. */
export function splitArguments(list: string | undefined): string[] | undefined {
  if (list === undefined) return undefined;
  const args = [''];
  let depth = 0;
  for (const character of list) {
    depth += Number(character === '<') - Number(character === '>');
    if (character === ',' && depth === 0) args.push('');
    else args[args.length - 1] += character;
  }
  return args;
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

/** A type that is declared again gains members, and keeps its first heading. */
export function parseTypes(namespace: string, text: string): TypeText[] {
  const types = new Map<string, TypeText>();
  for (const block of text.trim().split(/\n+(?=\S)/)) {
    const [header] = block.split('\n', 1);
    const [, words, path, typeParameters, bases] = match(HEADER, header);
    const key = `${path} ${items(typeParameters).length}`;
    const type = types.get(key) ?? {
      namespace,
      path,
      words: words.trim().split(' '),
      typeParameters: items(typeParameters),
      bases: items(bases),
      body: '',
    };
    types.set(key, { ...type, body: type.body + block.slice(header.length) });
  }
  return [...types.values()];
}

export function parseMembers(body: string): MemberText[] {
  const lines = body.split(/[\n;]/).map((line) => line.trim());
  return lines.filter(Boolean).flatMap(parseMember);
}

function parseMember(line: string): MemberText[] {
  const [, words, declaration, written] = match(MEMBER, line);
  const common = {
    isStatic: words.includes('static'),
    isReadonly: words.includes('readonly'),
    acts: words.includes('acts'),
    isFresh: words.includes('fresh'),
    writes: written?.split(' ').filter((field) => field !== NO_FIELD),
  };
  const data = DATA.exec(declaration);
  if (data) {
    const [, form, type, names] = data;
    const indexer = INDEXER.exec(names);
    const parameters = items(indexer?.[1]).map(parseParameter);
    const shared = { ...common, form: form as MemberText['form'], type, typeParameters: [], parameters };
    return (indexer ? ['this'] : items(names)).map((name) => ({ ...shared, name }));
  }
  const [, type = 'void', names = '.ctor', generics, list] = match(METHOD, declaration);
  const shared = { ...common, type, typeParameters: items(generics), parameters: items(list).map(parseParameter) };
  return names.split('|').map((name) => ({ ...shared, form: 'method', name }));
}

function parseParameter(text: string): ParameterText {
  const [, modifier, type, name, optional] = match(PARAMETER, text);
  const isUnseen = modifier === 'ref?';
  const refKind = modifier === 'ref' || modifier === 'out' || modifier === 'in' ? modifier : isUnseen ? 'ref' : 'none';
  return { type, name, refKind, isUnseen, isOptional: Boolean(optional), isParams: modifier === 'params' };
}
