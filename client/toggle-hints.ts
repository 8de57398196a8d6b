import { ConfigurationTarget, workspace } from 'vscode';
import { SECTION, type Settings } from '../shared/settings';

const KEY: keyof Settings = 'hints.enabled';

/** Changes the setting where it is in force, so that the toggle always shows. */
export async function toggleHints(): Promise<void> {
  const settings = workspace.getConfiguration(SECTION);
  const isSetForWorkspace = settings.inspect(KEY)?.workspaceValue !== undefined;
  const target = isSetForWorkspace ? ConfigurationTarget.Workspace : ConfigurationTarget.Global;
  await settings.update(KEY, !settings.get(KEY), target);
}
