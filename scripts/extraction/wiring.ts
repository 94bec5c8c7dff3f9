// The SessionStart hook that loads the env file, and the rule that keeps Claude from reading it.
import { join } from 'node:path';
import type { JsonObject } from '../syntax/json-merge.ts';
import { itemsOf, nodeAt, stringsOf } from '../syntax/tree.ts';
import type { Setup } from '../workspace/discovery/setup.ts';
import { changeTo, readToChange, type FileChange } from '../workspace/writing/file-change.ts';

export const LOADER_NAME = 'load-secrets.mjs';
export const LOADER_PATH = `.claude/hooks/${LOADER_NAME}`;

/** The env files for which the project's settings run the loader. */
export function loadedEnvFiles({ settings }: Setup): string[] {
  return settings
    .flatMap(({ root }) => itemsOf(nodeAt(root, 'hooks', 'SessionStart')))
    .flatMap((group) => itemsOf(nodeAt(group, 'hooks')))
    .flatMap((handler) => {
      const [script, envFile] = stringsOf(nodeAt(handler, 'args'));
      return script?.value.endsWith(LOADER_PATH) && envFile ? [envFile.value] : [];
    });
}

/** A loader that is there stays as it is, since the user may have changed it. */
export function planLoader({ disk, root }: Setup, source: string): FileChange | undefined {
  const path = join(root, LOADER_PATH);
  return readToChange(disk, path) ? undefined : changeTo(path, undefined, source);
}

export function settingsFor(setup: Setup, envName: string): JsonObject {
  const permissions = { deny: [`Read(/${envName})`] };
  if (loadedEnvFiles(setup).includes(envName)) return { permissions };
  const args = [`\${CLAUDE_PROJECT_DIR}/${LOADER_PATH}`, envName];
  return {
    permissions,
    hooks: { SessionStart: [{ hooks: [{ type: 'command', command: 'node', args }] }] },
  };
}
