import {
  DefinitionRequest,
  DocumentHighlightKind,
  DocumentHighlightRequest,
  type Location,
  ReferencesRequest,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Definition } from '../../../service/dialect/api';
import { bufferOf, toRange } from '../../convert';
import type { Session } from '../../session';
import type { Part } from './offer';

function toLocations(session: Session, places: readonly Definition[]): Location[] {
  const buffers = new Map<string, TextDocument>();
  return places.map((place) => {
    const buffer = buffers.get(place.path) ?? bufferOf(session, place.path);
    buffers.set(place.path, buffer);
    return { uri: buffer.uri, range: toRange(buffer, place) };
  });
}

export const navigation: Part = (session, { textDocument: client }) => {
  const { connection } = session;
  connection.onDefinition(({ textDocument, position }, token) =>
    session.answer('go to definition', textDocument.uri, token, ({ path, buffer }, service) => {
      const definitions = service.definitions(path, buffer.offsetAt(position));
      return definitions && toLocations(session, definitions);
    }),
  );
  connection.onReferences(({ textDocument, position, context }, token) =>
    session.answer('references', textDocument.uri, token, ({ path, buffer }, service) => {
      const mentions = service.references(path, buffer.offsetAt(position));
      const wanted = mentions?.filter(({ role }) => context?.includeDeclaration || role !== 'declaration');
      return wanted && toLocations(session, wanted);
    }),
  );
  connection.onDocumentHighlight(({ textDocument, position }, token) =>
    session.answer('highlights', textDocument.uri, token, ({ path, buffer }, service) =>
      service.highlights(path, buffer.offsetAt(position))?.map((mention) => ({
        range: toRange(buffer, mention),
        kind: mention.role === 'read' ? DocumentHighlightKind.Read : DocumentHighlightKind.Write,
      })),
    ),
  );
  return [
    { capability: 'definitionProvider', registration: { type: DefinitionRequest.type, client: client?.definition } },
    { capability: 'referencesProvider', registration: { type: ReferencesRequest.type, client: client?.references } },
    {
      capability: 'documentHighlightProvider',
      registration: { type: DocumentHighlightRequest.type, client: client?.documentHighlight },
    },
  ];
};
