import type { RichText } from '../../service/api';
import { at, touches } from '../../syntax/spans';
import { markedFindings } from '../checker';
import { toMarkup, toRange, toSpan } from '../convert';
import type { Feature } from '../feature';

export const hover: Feature = (session) => {
  session.connection.onHover(({ textDocument, position }, token) =>
    session.answer('hover', textDocument.uri, token, ({ path, buffer }, service) => {
      const offset = buffer.offsetAt(position);
      const found = session.settings['hover.enabled']
        ? service.hover(path, offset, session.client.takesPictures)
        : undefined;
      if (!found) return undefined;
      const findings = session.client.extras.hoverShowsFindings ? markedFindings(session, path) : [];
      const above = findings.filter((finding) => touches(toSpan(buffer, finding), at(offset)));
      const contents = withoutReasonsIn(
        above.map(({ message }) => message),
        found.contents,
      );
      return contents.plain ? { contents: toMarkup(session, contents), range: toRange(buffer, found) } : undefined;
    }),
  );
  return { capabilities: { hoverProvider: true } };
};

/** Leaves out each paragraph whose "because …" one of the messages has said already. */
function withoutReasonsIn(messages: readonly string[], { markdown, plain }: RichText): RichText {
  const bare = (text: string): string => text.replace(/[`\\]/g, '');
  const isNews = (paragraph: string): boolean => {
    const reason = /because .+?(?=\.(?: |$))/.exec(bare(paragraph))?.[0];
    return !reason || !messages.some((message) => bare(message).includes(reason));
  };
  const filtered = (text: string): string => text.split('\n\n').filter(isNews).join('\n\n');
  return { markdown: filtered(markdown), plain: filtered(plain) };
}
