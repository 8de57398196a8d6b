import { RegistrationType, type ServerCapabilities } from 'vscode-languageserver';
import type { Feature } from '../../feature';
import { navigation } from './navigation';
import { rename } from './rename';
import { structure } from './structure';
import { typing } from './typing';

const documentSelector = [{ language: 'vtcs' }, { pattern: '**/*.vtcs' }];

/** What editing a `.vtcs` file takes. A client that can is told not to ask about `.cs`, where its C# server answers. */
export const dialect: Feature = (session, { capabilities: client }) => {
  const offers = [navigation, typing, rename, structure].flatMap((part) => part(session, client));
  const dynamic = offers.filter(({ registration }) => registration?.client?.dynamicRegistration);
  const fixed = offers.filter((offer) => !dynamic.includes(offer));
  return {
    capabilities: Object.fromEntries(
      fixed.map(({ capability, options }) => [capability, options ?? true]),
    ) as ServerCapabilities,
    initialized() {
      for (const { registration, options } of dynamic) {
        const { type } = registration!;
        session.ask(
          `to register ${type.method}`,
          session.connection.client.register(new RegistrationType<object>(type.method), {
            documentSelector,
            ...options,
          }),
        );
      }
    },
  };
};
