import { LSPErrorCodes, RenameRequest, ResponseError } from 'vscode-languageserver';
import { toRange, toWorkspaceEdit } from '../../convert';
import type { Part } from './offer';

/** The editor shows the message of a failed request. */
const refused = ({ refusal }: { readonly refusal: string }): ResponseError =>
  new ResponseError(LSPErrorCodes.RequestFailed, refusal);

export const rename: Part = (session, { textDocument: client }) => {
  const { connection } = session;
  connection.onPrepareRename(({ textDocument, position }, token) =>
    session.answer('rename', textDocument.uri, token, ({ path, buffer }, service) => {
      const target = service.renameTarget(path, buffer.offsetAt(position));
      return (
        target && ('refusal' in target ? refused(target) : { range: toRange(buffer, target), placeholder: target.name })
      );
    }),
  );
  connection.onRenameRequest(({ textDocument, position, newName }, token) =>
    session.answer('rename', textDocument.uri, token, ({ path, buffer }, service) => {
      const result = service.rename(path, buffer.offsetAt(position), newName);
      return result && ('refusal' in result ? refused(result) : toWorkspaceEdit(session, result));
    }),
  );
  const options = client?.rename?.prepareSupport ? { prepareProvider: true } : undefined;
  return [
    { capability: 'renameProvider', options, registration: { type: RenameRequest.type, client: client?.rename } },
  ];
};
