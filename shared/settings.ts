/** The editor settings, under the section `structlens`. A test holds the extension's manifest to this table. */

export const SECTION = 'structlens';

export interface Settings {
  readonly 'hints.enabled': boolean;
  readonly 'hints.copy': boolean;
  readonly 'hints.defensiveCopy': boolean;
  readonly 'hints.box': boolean;
  readonly 'hints.minimumBytes': number;
  readonly 'hover.enabled': boolean;
  readonly hideCompilerErrors: boolean;
  readonly severities: Readonly<Record<string, (typeof SEVERITIES)[number]>>;
  readonly largeStructBytes: number;
  readonly pointerBytes: 4 | 8;
  readonly nonCopyable: readonly string[];
  readonly hotRoots: readonly string[];
  readonly defines: readonly string[];
  readonly references: readonly string[];
  readonly targetFramework: string;
  readonly checkInactiveCode: boolean;
  readonly exclude: readonly string[];
}

/** The part of JSON Schema that the settings use. */
export type Schema =
  | { readonly type: 'boolean' }
  | { readonly type: 'string'; readonly enum?: readonly string[] }
  | { readonly type: 'integer'; readonly enum?: readonly number[]; readonly minimum?: number }
  | { readonly type: 'array'; readonly items: Schema }
  | { readonly type: 'object'; readonly additionalProperties: Schema };

type Definition<T> = Schema & { readonly default: T; readonly markdownDescription: string };

const SEVERITIES = ['error', 'warning', 'suggestion', 'silent', 'none'] as const;

const toggle = (markdownDescription: string): Definition<boolean> => ({
  type: 'boolean',
  default: true,
  markdownDescription,
});

const list = (markdownDescription: string): Definition<readonly string[]> => ({
  type: 'array',
  items: { type: 'string' },
  default: [],
  markdownDescription,
});

export const DEFINITIONS: { readonly [Key in keyof Settings]: Definition<Settings[Key]> } = {
  'hints.enabled': toggle('Show inlay hints where a struct is copied.'),
  'hints.copy': toggle('Show a hint such as `copy 96 B` at an ordinary copy.'),
  'hints.defensiveCopy': toggle('Show a hint where the compiler copies read-only storage to call a member on it.'),
  'hints.box': toggle('Show a hint where a struct is boxed.'),
  'hints.minimumBytes': {
    type: 'integer',
    minimum: 0,
    default: 17,
    markdownDescription:
      'A copy that is only read gets a hint from this many bytes up. One that is changed always gets one.',
  },
  'hover.enabled': toggle('Show layout, copies and written fields on hover.'),
  hideCompilerErrors: {
    type: 'boolean',
    default: false,
    markdownDescription:
      'Leave the mark of SL1003 in `.cs` files to your C# server, which shows the same error. Its fixes are still offered.',
  },
  severities: {
    type: 'object',
    additionalProperties: { type: 'string', enum: SEVERITIES },
    default: {},
    markdownDescription: 'Severity by rule id, such as `SL2005`. An `.editorconfig` overrides it.',
  },
  largeStructBytes: {
    type: 'integer',
    minimum: 0,
    default: 32,
    markdownDescription: 'A struct over this many bytes counts as large. An `.editorconfig` overrides it.',
  },
  pointerBytes: {
    type: 'integer',
    enum: [4, 8],
    default: 8,
    markdownDescription: 'The size of a pointer or reference in layouts. An `.editorconfig` overrides it.',
  },
  nonCopyable: list('Names of structs that must never be copied. An `.editorconfig` overrides it.'),
  hotRoots: list(
    'Names of methods and types that run all the time, such as `World.Tick`, beside the entry points of known frameworks. An `.editorconfig` overrides it.',
  ),
  defines: list("Preprocessor symbols to add to each project's own."),
  references: list('Assemblies that every project refers to. A relative path starts at the first workspace folder.'),
  targetFramework: {
    type: 'string',
    default: '',
    markdownDescription: 'The framework to take where a project has several, such as `net8.0`. Empty takes the newest.',
  },
  checkInactiveCode: toggle('Also check the branches that `#if` leaves out, under a few other sets of symbols.'),
  exclude: list('Globs of files to leave out, such as `**/ThirdParty/**`.'),
};
