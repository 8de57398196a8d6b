import type {
  ClientCapabilities,
  CompletionItemKind,
  RegistrationType,
  ServerCapabilities,
  SymbolKind as OutlineKind,
} from 'vscode-languageserver';
import type { SymbolKind } from '../../../service/dialect/api';
import type { Session } from '../../session';

/** One request that the server answers for `.vtcs` files. */
export interface Offer {
  readonly capability: keyof ServerCapabilities;
  readonly options?: object;
  /** Absent for a request that is about no one file. */
  readonly registration?: {
    readonly type: Pick<RegistrationType<object>, 'method'>;
    readonly client: { readonly dynamicRegistration?: boolean } | undefined;
  };
}

/** Sets up handlers, and says what they answer. */
export type Part = (session: Session, client: ClientCapabilities) => Offer[];

export const KINDS: Record<SymbolKind, keyof typeof OutlineKind & keyof typeof CompletionItemKind> = {
  namespace: 'Module',
  class: 'Class',
  struct: 'Struct',
  interface: 'Interface',
  enum: 'Enum',
  delegate: 'Function',
  enumMember: 'EnumMember',
  constant: 'Constant',
  field: 'Field',
  property: 'Property',
  event: 'Event',
  method: 'Method',
  constructor: 'Constructor',
  operator: 'Operator',
};
