import {
  type DocumentSymbol,
  DocumentSymbolRequest,
  type FoldingRange,
  FoldingRangeRequest,
  SemanticTokensBuilder,
  SemanticTokensRegistrationType,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { type Fold, type NameToken, type OutlineItem, TOKEN_KINDS, TOKEN_TRAITS } from '../../../service/dialect/api';
import { isDialectFile } from '../../../workspace/files/paths';
import { bufferOf, toRange } from '../../convert';
import { Priority } from '../../scheduler';
import type { Session } from '../../session';
import { KINDS, type Part } from './offer';

/** A client filters again, and asks anew at each key. */
const MOST_SYMBOLS = 1000;

function toSymbol(buffer: TextDocument, item: OutlineItem): DocumentSymbol {
  return {
    name: item.name,
    detail: item.detail,
    kind: item.kind === 'namespace' ? SymbolKind.Namespace : SymbolKind[KINDS[item.kind]],
    range: toRange(buffer, item),
    selectionRange: toRange(buffer, item.nameSpan),
    children: item.children.map((child) => toSymbol(buffer, child)),
  };
}

function flatten(
  uri: string,
  symbols: readonly DocumentSymbol[],
  part: 'range' | 'selectionRange',
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap((symbol) => [
    { name: symbol.name, kind: symbol.kind, containerName, location: { uri, range: symbol[part] } },
    ...flatten(uri, symbol.children ?? [], part, symbol.name),
  ]);
}

/** Whether the name, without its parameters, has the query's letters in their order. */
function matches(name: string, query: string): boolean {
  const text = name.replace(/[(<].*/, '').toLowerCase();
  let from = 0;
  return [...query.toLowerCase().replace(/\s/g, '')].every((letter) => (from = text.indexOf(letter, from) + 1) > 0);
}

/** Those of `.vtcs` files; the C# server lists the others. Names that hold the query whole come first. */
function workspaceSymbols(session: Session, query: string): SymbolInformation[] {
  const { workspace, documents } = session;
  const open = documents.all().flatMap(({ path, isDialect }) => (isDialect ? path : []));
  const found = [...new Set([...open, ...workspace.targets().filter(isDialectFile)])].flatMap((path) => {
    const buffer = bufferOf(session, path);
    const symbols = workspace.service.outline(path)?.map((item) => toSymbol(buffer, item)) ?? [];
    return flatten(buffer.uri, symbols, 'selectionRange').filter(
      ({ name, kind }) => kind !== SymbolKind.Namespace && matches(name, query),
    );
  });
  const rank = ({ name }: SymbolInformation): number => (name.toLowerCase().includes(query.toLowerCase()) ? 0 : 1);
  return found.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_SYMBOLS);
}

/** Editors fold whole lines, and one range for each. */
function toFoldingRanges(buffer: TextDocument, folds: readonly Fold[]): FoldingRange[] {
  const byLine = new Map<number, FoldingRange>();
  for (const { start, end, kind } of folds) {
    const [startLine, endLine] = [start, end].map((offset) => buffer.positionAt(offset).line);
    if (startLine < endLine && !byLine.has(startLine))
      byLine.set(startLine, { startLine, endLine, kind: kind === 'code' ? undefined : kind });
  }
  return [...byLine.values()];
}

function encode(buffer: TextDocument, tokens: readonly NameToken[]): { data: number[] } {
  const builder = new SemanticTokensBuilder();
  for (const { start, end, kind, traits } of tokens) {
    const { line, character } = buffer.positionAt(start);
    const bits = traits.reduce((all, trait) => all | (1 << TOKEN_TRAITS.indexOf(trait)), 0);
    builder.push(line, character, end - start, TOKEN_KINDS.indexOf(kind), bits);
  }
  return { data: builder.build().data };
}

export const structure: Part = (session, { textDocument: client, workspace }) => {
  const { connection } = session;
  connection.onDocumentSymbol(({ textDocument: { uri } }, token) =>
    session.answer('outline', uri, token, ({ path, buffer }, service) => {
      const symbols = service.outline(path)?.map((item) => toSymbol(buffer, item));
      return !symbols || client?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? symbols
        : flatten(uri, symbols, 'range');
    }),
  );
  connection.onWorkspaceSymbol(({ query }, token) =>
    session.run(
      Priority.Request,
      () => session.guard('workspace symbols', () => workspaceSymbols(session, query)),
      token,
    ),
  );
  connection.onFoldingRanges(({ textDocument: { uri } }, token) =>
    session.answer('folding', uri, token, ({ path, buffer }, service) => {
      const folds = service.folds(path);
      return folds && toFoldingRanges(buffer, folds);
    }),
  );
  connection.languages.semanticTokens.on(({ textDocument: { uri } }, token) =>
    session.answer('semantic tokens', uri, token, ({ path, buffer }, service) => {
      const tokens = service.nameTokens(path);
      return tokens && encode(buffer, tokens);
    }),
  );
  // What a name is can change with any other file.
  session.onSettled(() => {
    if (!workspace?.semanticTokens?.refreshSupport || !session.documents.all().some(({ isDialect }) => isDialect))
      return;
    session.ask('to refresh colours', connection.languages.semanticTokens.refresh());
  });
  const legend = { tokenTypes: TOKEN_KINDS, tokenModifiers: TOKEN_TRAITS };
  return [
    {
      capability: 'documentSymbolProvider',
      registration: { type: DocumentSymbolRequest.type, client: client?.documentSymbol },
    },
    { capability: 'workspaceSymbolProvider' },
    {
      capability: 'foldingRangeProvider',
      registration: { type: FoldingRangeRequest.type, client: client?.foldingRange },
    },
    {
      capability: 'semanticTokensProvider',
      options: { legend, full: true },
      registration: { type: SemanticTokensRegistrationType.type, client: client?.semanticTokens },
    },
  ];
};
