import { ErrorCodes, ResponseError } from 'vscode-languageserver';
import { RULE_TEXT, type Page, type RuleTextParams } from '../../../shared/messages';
import { ruleMarkdown, rulesMatching } from '../../rules';
import type { Feature } from '../feature';

/** Markdown pages for a client to show beside the code. */
export const pages: Feature = ({ connection }) => {
  connection.onRequest(RULE_TEXT, (params: RuleTextParams | undefined): Page | null => {
    if (typeof params?.id !== 'string') throw new ResponseError(ErrorCodes.InvalidParams, '`id` must be a string.');
    const [rule, ...others] = rulesMatching(params.id.trim());
    return rule && others.length === 0 ? { title: rule.id, markdown: ruleMarkdown(rule) } : null;
  });
  return {};
};
