import { DidChangeConfigurationNotification } from 'vscode-languageserver';
import { SECTION } from '../../../shared/settings';
import type { Feature } from '../feature';
import { parseSettings } from '../settings';

/** Settings come with `initialize`, and then live: asked for where the client answers, or as it sends them. */
export const configuration: Feature = (session, { initializationOptions }) => {
  const { connection, client } = session;
  let sent: unknown;
  let answered: unknown;

  function apply(): void {
    const { settings, problems } = parseSettings(initializationOptions, sent, answered);
    session.setSettings(settings);
    session.status.setSettingsProblems(problems);
  }

  async function update(): Promise<void> {
    if (client.answersConfiguration) answered = await connection.workspace.getConfiguration(SECTION).catch(() => null);
    apply();
  }

  connection.onDidChangeConfiguration(({ settings }) => {
    // This may hold every server's settings, so only what is named as ours counts.
    sent = Object.fromEntries(Object.entries(settings ?? {}).filter(([key]) => key.split('.')[0] === SECTION));
    void update();
  });
  return {
    initialized() {
      if (client.registersConfiguration) {
        session.ask('to send settings', connection.client.register(DidChangeConfigurationNotification.type));
      }
      apply();
      return update();
    },
  };
};
