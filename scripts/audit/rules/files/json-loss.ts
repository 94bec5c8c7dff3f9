import type { JsonFile, Setup } from '../../../workspace/discovery/setup.ts';

/** What Claude Code does without this file, as a sentence. */
export function lossOf(json: JsonFile, setup: Setup): string {
  if (json === setup.marketplace) return 'The marketplace is rejected.';
  if (json === setup.plugin?.manifest) return 'The plugin does not load.';
  if (setup.hookFiles.includes(json)) return 'No hook in this file runs.';
  if (setup.mcpFiles.includes(json)) return 'No server in this file loads.';
  if ('scope' in json && json.scope === 'managed')
    return 'Claude Code does not start with this file.';
  const { text } = json.file;
  const dearest = text.includes('"deny"') ? 'deny rules' : text.includes('"hooks"') ? 'hooks' : '';
  return `This turns off every setting in the file${dearest && `, your ${dearest} included`}.`;
}
