import type { InlayHint } from 'vscode-languageserver';
import { toMarkup, toSpan } from '../convert';
import type { Feature } from '../feature';
import type { Session } from '../session';

export const hints: Feature = (session) => {
  session.connection.languages.inlayHint.on(({ textDocument, range }, token) =>
    session.answer('hints', textDocument.uri, token, ({ path, buffer }, service) => {
      const { settings } = session;
      if (!settings['hints.enabled']) return [];
      const wanted = service
        .hints(path, toSpan(buffer, range), settings['hints.minimumBytes'])
        .filter(({ kind }) => settings[`hints.${kind}`]);
      return wanted.map(({ offset, label, tooltip }): InlayHint => ({
        position: buffer.positionAt(offset),
        label,
        tooltip: toMarkup(session, tooltip),
        paddingLeft: true,
        paddingRight: true,
      }));
    }),
  );
  if (session.client.refreshesHints) refreshAfterChanges(session);
  return { capabilities: { inlayHintProvider: true } };
};

/** A client asks again for the document that it opens or edits, but cannot know what that does to the others. */
function refreshAfterChanges(session: Session): void {
  let isStale = false;
  session.onChange((change) => {
    const changed = 'document' in change ? change.document : undefined;
    isStale ||= session.documents.all().some((document) => document !== changed);
  });
  session.onSettled(() => {
    if (isStale) session.ask('to refresh hints', session.connection.languages.inlayHint.refresh());
    isStale = false;
  });
}
