import { CodeActionKind, CodeActionTriggerKind, type CodeAction, type CodeActionContext } from 'vscode-languageserver';
import { withQuotes } from '../../../shared/plain-text';
import type { Action, Finding } from '../../service/api';
import { fixAllOfRule } from '../../service/fix-rule';
import { isMarked } from '../checker';
import { toDiagnostic, toSpan, toWorkspaceEdit } from '../convert';
import type { Feature } from '../feature';
import type { Session } from '../session';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.structlens`;

const KINDS: Record<Action['kind'], CodeActionKind> = {
  quickfix: CodeActionKind.QuickFix,
  refactor: CodeActionKind.RefactorRewrite,
};

/** Every action carries its edit, so no client needs to resolve one. */
export const actions: Feature = (session) => {
  session.connection.onCodeAction(({ textDocument, range, context }, token) =>
    session.answer('code actions', textDocument.uri, token, ({ path, buffer }, service) => {
      const wantsSome = Object.values(KINDS).some((kind) => allows(context, kind));
      const isAutomatic = context.triggerKind === CodeActionTriggerKind.Automatic || !allows(context, KINDS.refactor);
      const options = { isAutomatic, withRefusals: session.client.takesDisabledActions };
      const found = wantsSome ? service.actions(path, toSpan(buffer, range), options) : [];
      const result = found
        .filter(({ kind }) => allows(context, KINDS[kind]))
        .map((each) => toCodeAction(session, each));
      if (allows(context, KINDS.quickfix)) result.push(...fixesOfRules(session, context, found));
      const all = wantsFixAll(context, found) ? service.fixAll(path) : undefined;
      if (all) result.push({ title: all.title, kind: FIX_ALL, edit: toWorkspaceEdit(session, all) });
      return result;
    }),
  );
  return { capabilities: { codeActionProvider: { codeActionKinds: [...Object.values(KINDS), FIX_ALL] } } };
};

function allows({ only }: CodeActionContext, kind: CodeActionKind): boolean {
  return !only?.length || only.some((wanted) => wanted === '' || `${kind}.`.startsWith(`${wanted}.`));
}

/** It takes every fix in the file, which is too much work for each move of the cursor. */
function wantsFixAll(context: CodeActionContext, found: readonly Action[]): boolean {
  if (context.only?.length) return allows(context, FIX_ALL);
  const isOnSafeFix = found.some((action) => action.finding && action.isPreferred && action.isSafe);
  return isOnSafeFix && context.triggerKind !== CodeActionTriggerKind.Automatic;
}

/** For each rule with a fix here, that rule's fixes in the whole file: the unsafe ones too if this one is. */
function fixesOfRules(session: Session, context: CodeActionContext, found: readonly Action[]): CodeAction[] {
  const { workspace, documents } = session;
  const setText = (path: string, text: string): void => workspace.setBuffer(path, text, documents.at(path)?.isDialect);
  const restore = (path: string): void => {
    const document = documents.at(path);
    if (document) setText(path, document.buffer.getText());
    else workspace.closeBuffer(path);
  };
  // A file has few warnings, but may have more suggestions than each move of the cursor should fix.
  const isWanted = ({ severity }: Finding): boolean =>
    context.triggerKind !== CodeActionTriggerKind.Automatic || severity === 'warning' || severity === 'error';
  const preferred = found.filter(({ finding, isPreferred }) => finding && isPreferred && isWanted(finding));
  return [...new Map(preferred.map((action) => [action.finding!.rule, action]))].flatMap(
    ([rule, { finding, isSafe }]) => {
      const fix = fixAllOfRule(workspace.service, {
        path: finding!.path,
        rule,
        allowsUnsafe: !isSafe,
        setText,
        restore,
      });
      return fix ? { title: fix.title, kind: KINDS.quickfix, edit: toWorkspaceEdit(session, fix) } : [];
    },
  );
}

function toCodeAction(session: Session, action: Action): CodeAction {
  const { finding, isPreferred, refusal } = action;
  const title = withQuotes(action.title);
  if (refusal) return { title, kind: KINDS[action.kind], disabled: { reason: withQuotes(refusal) } };
  return {
    title,
    kind: KINDS[action.kind],
    isPreferred,
    diagnostics:
      finding && isMarked(session, finding.path, finding.rule, finding.severity)
        ? [toDiagnostic(session, finding)]
        : undefined,
    edit: toWorkspaceEdit(session, action),
  };
}
