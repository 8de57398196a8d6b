import type { Refusal, RenameTarget } from '../../fixes/dialect/rename';
import type { Fix } from '../../fixes/fix';
import type { Span } from '../../syntax/ast';
import type { RichText } from '../api';

export type SymbolKind =
  | 'namespace'
  | 'class'
  | 'struct'
  | 'interface'
  | 'enum'
  | 'delegate'
  | 'enumMember'
  | 'constant'
  | 'field'
  | 'property'
  | 'event'
  | 'method'
  | 'constructor'
  | 'operator';

export interface OutlineItem extends Span {
  readonly kind: SymbolKind;
  readonly name: string;
  readonly nameSpan: Span;
  readonly detail: string;
  readonly children: readonly OutlineItem[];
}

export interface Completion {
  readonly kind: SymbolKind | 'variable' | 'typeParameter' | 'keyword';
  /** As it must be written. */
  readonly name: string;
  readonly detail: string;
  /** It is an extension, every object has it, or it is a type or namespace from a library. */
  readonly isRemote: boolean;
}

export interface Definition extends Span {
  readonly path: string;
}

export interface Mention extends Definition {
  readonly role: 'declaration' | 'write' | 'read';
}

export interface Signature {
  readonly label: string;
  /** Within `label`. */
  readonly parameters: readonly Span[];
  /** The one that the cursor is at; past the end when it has no room for that argument. */
  readonly activeParameter: number;
  readonly documentation: RichText | undefined;
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly active: number;
}

/** From the first line's `start` to `end`, which is in the last line to hide. */
export interface Fold extends Span {
  readonly kind: 'code' | 'comment' | 'imports' | 'region';
}

export const TOKEN_KINDS = [
  ...(['namespace', 'class', 'struct', 'interface', 'enum', 'type', 'typeParameter'] as const),
  ...(['parameter', 'variable', 'property', 'enumMember', 'event', 'method', 'function'] as const),
] as const;
export const TOKEN_TRAITS = ['declaration', 'readonly', 'static'] as const;

export interface NameToken extends Span {
  readonly kind: (typeof TOKEN_KINDS)[number];
  readonly traits: readonly (typeof TOKEN_TRAITS)[number][];
}

/** What editing a `.vtcs` file takes. Each gives nothing for a `.cs` file, where the user's C# server does this. */
export interface DialectFeatures {
  outline(path: string): readonly OutlineItem[] | undefined;
  definitions(path: string, offset: number): readonly Definition[] | undefined;
  completions(path: string, offset: number): readonly Completion[] | undefined;
  signatureHelp(path: string, offset: number): SignatureHelp | undefined;
  /** In all files, `.cs` too. */
  references(path: string, offset: number): readonly Mention[] | undefined;
  /** The references in this file. */
  highlights(path: string, offset: number): readonly Mention[] | undefined;
  renameTarget(path: string, offset: number): RenameTarget | Refusal | undefined;
  rename(path: string, offset: number, newName: string): Fix | Refusal | undefined;
  folds(path: string): readonly Fold[] | undefined;
  nameTokens(path: string): readonly NameToken[] | undefined;
}
