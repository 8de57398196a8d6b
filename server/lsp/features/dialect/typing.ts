import {
  type CompletionItem,
  CompletionItemKind,
  CompletionRequest,
  SignatureHelpRequest,
} from 'vscode-languageserver';
import type { Completion } from '../../../service/dialect/api';
import { toMarkup } from '../../convert';
import { KINDS, type Part } from './offer';

const COMPLETION_KINDS = {
  ...KINDS,
  variable: 'Variable',
  typeParameter: 'TypeParameter',
  keyword: 'Keyword',
} as const;

function toItem({ kind, name, detail, isRemote }: Completion): CompletionItem {
  const rank = kind === 'variable' ? 0 : isRemote ? 2 : 1;
  return {
    label: name,
    kind: CompletionItemKind[COMPLETION_KINDS[kind]],
    detail: detail || undefined,
    sortText: `${rank}${name}`,
  };
}

export const typing: Part = (session, { textDocument: client }) => {
  const { connection } = session;
  const takesOffsets = client?.signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport;
  // An editor asks once, at a word's first letter, and filters that list while the user types on.
  connection.onCompletion(({ textDocument, position }, token) =>
    session.answer(
      'completion',
      textDocument.uri,
      token,
      ({ path, buffer }, service) => service.completions(path, buffer.offsetAt(position))?.map(toItem),
      { outlastsEdits: true },
    ),
  );
  connection.onSignatureHelp(({ textDocument, position }, token) =>
    session.answer('signature help', textDocument.uri, token, ({ path, buffer }, service) => {
      const help = service.signatureHelp(path, buffer.offsetAt(position));
      if (!help) return undefined;
      const signatures = help.signatures.map(({ label, parameters, activeParameter, documentation }) => ({
        label,
        activeParameter,
        documentation: documentation && toMarkup(session, documentation),
        parameters: parameters.map(({ start, end }) => ({
          label: takesOffsets ? ([start, end] as [number, number]) : label.slice(start, end),
        })),
      }));
      return { signatures, activeSignature: help.active, activeParameter: signatures[help.active].activeParameter };
    }),
  );
  return [
    {
      capability: 'completionProvider',
      options: { triggerCharacters: ['.'] },
      registration: { type: CompletionRequest.type, client: client?.completion },
    },
    {
      capability: 'signatureHelpProvider',
      options: { triggerCharacters: ['(', ','] },
      registration: { type: SignatureHelpRequest.type, client: client?.signatureHelp },
    },
  ];
};
