import { toMarkup, toRange } from '../convert';
import type { Feature } from '../feature';

export const hover: Feature = (session) => {
  session.connection.onHover(({ textDocument, position }, token) =>
    session.answer('hover', textDocument.uri, token, ({ path, buffer }, service) => {
      const found = session.settings['hover.enabled'] ? service.hover(path, buffer.offsetAt(position)) : undefined;
      return found && { contents: toMarkup(session, found.contents), range: toRange(buffer, found) };
    }),
  );
  return { capabilities: { hoverProvider: true } };
};
