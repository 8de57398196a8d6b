import type { Span } from '../../syntax/ast';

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
  readonly kind: SymbolKind;
  /** As it must be written. */
  readonly name: string;
  readonly detail: string;
  /** It is an extension, or every object has it. */
  readonly isRemote: boolean;
}

export interface Definition extends Span {
  readonly path: string;
}
