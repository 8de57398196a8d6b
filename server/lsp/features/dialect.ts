import {
  CompletionItemKind,
  CompletionRequest,
  DefinitionRequest,
  DocumentSymbolRequest,
  SymbolKind as OutlineKind,
  type DocumentSymbol,
  type SymbolInformation,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { OutlineItem, SymbolKind } from '../../service/dialect/api';
import { bufferOf, toRange } from '../convert';
import type { Feature } from '../feature';

const KINDS: Record<SymbolKind, keyof typeof OutlineKind & keyof typeof CompletionItemKind> = {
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

const documentSelector = [{ language: 'vtcs' }, { pattern: '**/*.vtcs' }];
const COMPLETION = { triggerCharacters: ['.'] };

function toSymbol(buffer: TextDocument, item: OutlineItem): DocumentSymbol {
  return {
    name: item.name,
    detail: item.detail,
    kind: item.kind === 'namespace' ? OutlineKind.Namespace : OutlineKind[KINDS[item.kind]],
    range: toRange(buffer, item),
    selectionRange: toRange(buffer, item.nameSpan),
    children: item.children.map((child) => toSymbol(buffer, child)),
  };
}

function flatten(uri: string, symbols: readonly DocumentSymbol[], containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flatten(uri, children, name),
  ]);
}

/** Outline, go to definition and completion, for `.vtcs` alone. A client that can is told not to ask about `.cs`. */
export const dialect: Feature = (session, { capabilities: { textDocument: client } }) => {
  const { connection } = session;
  connection.onDocumentSymbol(({ textDocument: { uri } }, token) =>
    session.answer('outline', uri, token, ({ path, buffer }, service) => {
      const symbols = service.outline(path)?.map((item) => toSymbol(buffer, item));
      return !symbols || client?.documentSymbol?.hierarchicalDocumentSymbolSupport ? symbols : flatten(uri, symbols);
    }),
  );
  connection.onDefinition(({ textDocument, position }, token) =>
    session.answer('go to definition', textDocument.uri, token, ({ path, buffer }, service) =>
      service.definitions(path, buffer.offsetAt(position))?.map((definition) => {
        const target = bufferOf(session, definition.path);
        return { uri: target.uri, range: toRange(target, definition) };
      }),
    ),
  );
  connection.onCompletion(({ textDocument, position }, token) =>
    session.answer('completion', textDocument.uri, token, ({ path, buffer }, service) =>
      service.completions(path, buffer.offsetAt(position))?.map(({ kind, name, detail, isRemote }) => ({
        label: name,
        kind: CompletionItemKind[KINDS[kind]],
        detail,
        sortText: `${Number(isRemote)}${name}`,
      })),
    ),
  );

  const registers = [client?.documentSymbol, client?.definition, client?.completion].every(
    (each) => each?.dynamicRegistration,
  );
  if (!registers)
    return { capabilities: { documentSymbolProvider: true, definitionProvider: true, completionProvider: COMPLETION } };
  return {
    initialized() {
      session.ask(
        'to register the outline',
        connection.client.register(DocumentSymbolRequest.type, { documentSelector }),
      );
      session.ask('to register definitions', connection.client.register(DefinitionRequest.type, { documentSelector }));
      session.ask(
        'to register completion',
        connection.client.register(CompletionRequest.type, { documentSelector, ...COMPLETION }),
      );
    },
  };
};
