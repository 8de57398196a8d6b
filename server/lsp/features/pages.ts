import { ErrorCodes, RequestType, ResponseError } from 'vscode-languageserver';
import { LAYOUT, RULE_TEXT, type LayoutParams, type Page, type RuleTextParams } from '../../../shared/messages';
import { ruleMarkdown, rulesMatching } from '../../rules';
import type { Feature } from '../feature';

/** Markdown pages for a client to show beside the code. */
export const pages: Feature = (session) => {
  const { connection } = session;
  connection.onRequest(new RequestType<LayoutParams, Page | null, void>(LAYOUT), ({ textDocument, position }, token) =>
    session.answer('layout', textDocument.uri, token, ({ path, buffer }, service) => {
      const view = service.layoutAt(path, buffer.offsetAt(position), session.client.takesPictures);
      return view && { title: view.name, markdown: view.contents.markdown };
    }),
  );
  connection.onRequest(RULE_TEXT, (params: RuleTextParams | undefined): Page | null => {
    if (typeof params?.id !== 'string') throw new ResponseError(ErrorCodes.InvalidParams, '`id` must be a string.');
    const [rule, ...others] = rulesMatching(params.id.trim());
    return rule && others.length === 0 ? { title: rule.id, markdown: ruleMarkdown(rule) } : null;
  });
  return {};
};
