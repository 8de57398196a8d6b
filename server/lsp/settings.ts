import { resolve } from 'node:path';
import { DEFINITIONS, SECTION, type Schema, type Settings } from '../../shared/settings';
import type { WorkspaceSettings } from '../workspace/api';

export interface ParsedSettings {
  readonly settings: Settings;
  /** One sentence for each value that was passed over. */
  readonly problems: readonly string[];
}

type Entries = [string, unknown][];

/** VS Code's language client keeps its own setting in our section. */
const CLIENT_KEYS = ['trace.server'];

/**
 * Reads what clients sent, later sources over earlier ones. Each may hold the section or be it, and its keys may be
 * nested or dotted. A bad value is passed over and named.
 */
export function parseSettings(...sources: unknown[]): ParsedSettings {
  const values = Object.fromEntries(Object.entries(DEFINITIONS).map(([key, { default: value }]) => [key, value]));
  const problems = new Set<string>();
  for (const [key, value] of sources.flatMap((source) => flatten(sectionOf(source), ''))) {
    if (CLIENT_KEYS.includes(key)) continue;
    const problem = isKey(key) ? mismatch(value, DEFINITIONS[key]) : 'is not a known setting';
    if (problem) problems.add(`\`${SECTION}.${key}\` ${problem}, so it is ignored.`);
    else values[key] = value as Settings[keyof Settings];
  }
  return { settings: values as unknown as Settings, problems: [...problems] };
}

export function toWorkspaceSettings(settings: Settings, firstRoot: string | undefined): WorkspaceSettings {
  const { defines, exclude, severities, largeStructBytes, pointerBytes, nonCopyable, hotRoots } = settings;
  return {
    defines,
    exclude,
    severities,
    references: settings.references.map((path) => resolve(firstRoot ?? '', path)),
    targetFramework: settings.targetFramework || undefined,
    checkInactiveCode: settings.checkInactiveCode,
    options: { largeStructBytes, pointerBytes, nonCopyable, hotRoots },
  };
}

function isKey(key: string): key is keyof Settings {
  return Object.hasOwn(DEFINITIONS, key);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function sectionOf(source: unknown): unknown {
  return isObject(source) && SECTION in source ? source[SECTION] : source;
}

function flatten(group: unknown, prefix: string): Entries {
  if (!isObject(group)) return [];
  return Object.entries(group).flatMap(([name, value]): Entries => {
    const key = (prefix + name).replace(`${SECTION}.`, '');
    if (isUnset(value)) return [];
    return isObject(value) && !isKey(key) ? flatten(value, `${key}.`) : [[key, value]];
  });
}

/** Lua and Lisp cannot tell an empty list from an empty map, and each is the default. */
function isUnset(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === 'object' && Object.keys(value).length === 0);
}

function mismatch(value: unknown, schema: Schema): string | undefined {
  return fits(value, schema) ? undefined : `must be ${describe(schema)}, not ${JSON.stringify(value)}`;
}

function fits(value: unknown, schema: Schema): boolean {
  if ('enum' in schema && schema.enum) return (schema.enum as readonly unknown[]).includes(value);
  switch (schema.type) {
    case 'integer':
      return Number.isInteger(value) && (value as number) >= (schema.minimum ?? -Infinity);
    case 'array':
      return Array.isArray(value) && value.every((item) => fits(item, schema.items));
    case 'object':
      return isObject(value) && Object.values(value).every((item) => fits(item, schema.additionalProperties));
    default:
      return typeof value === schema.type;
  }
}

function describe(schema: Schema): string {
  if ('enum' in schema && schema.enum) return `one of ${schema.enum.join(', ')}`;
  switch (schema.type) {
    case 'boolean':
      return 'true or false';
    case 'string':
      return 'a string';
    case 'integer':
      return schema.minimum === undefined ? 'a whole number' : `a whole number from ${schema.minimum} up`;
    case 'array':
      return `a list with each item ${describe(schema.items)}`;
    case 'object':
      return `an object with each value ${describe(schema.additionalProperties)}`;
  }
}
