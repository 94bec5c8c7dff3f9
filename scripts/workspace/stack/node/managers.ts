import { stringAt, type DataNode } from '../../../syntax/tree.ts';
import type { Folder } from '../folder.ts';

export interface NodeManager {
  name: 'npm' | 'yarn' | 'pnpm' | 'bun';
  lockfiles: string[];
  frozenInstall: string;
  /** Stands before a program that a dependency provides. */
  exec: string;
  /** Runs a script in the workspaces. */
  inWorkspaces: (script: string) => string;
  /** `inWorkspaces` fails in a workspace that lacks the script. */
  needsScriptEverywhere?: true;
}

const NPM: NodeManager = {
  name: 'npm',
  lockfiles: ['npm-shrinkwrap.json', 'package-lock.json'],
  frozenInstall: 'npm ci',
  exec: 'npx',
  inWorkspaces: (script) => `npm run ${script} --workspaces --if-present`,
};

const PNPM: NodeManager = {
  name: 'pnpm',
  lockfiles: ['pnpm-lock.yaml'],
  frozenInstall: 'pnpm install --frozen-lockfile',
  exec: 'pnpm exec',
  inWorkspaces: (script) => `pnpm -r run ${script}`,
};

const BUN: NodeManager = {
  name: 'bun',
  lockfiles: ['bun.lock', 'bun.lockb'],
  frozenInstall: 'bun install --frozen-lockfile',
  exec: 'bunx',
  inWorkspaces: (script) => `bun run --filter '*' ${script}`,
};

const YARN_CLASSIC: NodeManager = {
  name: 'yarn',
  lockfiles: ['yarn.lock'],
  frozenInstall: 'yarn install --frozen-lockfile',
  exec: 'yarn run',
  inWorkspaces: (script) => `yarn workspaces run ${script}`,
  needsScriptEverywhere: true,
};

const YARN_BERRY: NodeManager = {
  name: 'yarn',
  lockfiles: ['yarn.lock'],
  frozenInstall: 'yarn install --immutable',
  exec: 'yarn run',
  inWorkspaces: (script) => `yarn workspaces foreach --all run ${script}`,
};

/** npm is last: beside another lockfile, its own is most often there by accident. */
export const MANAGERS = [PNPM, BUN, YARN_CLASSIC, NPM];

export function managerOf(folder: Folder, manifest: DataNode | undefined): NodeManager {
  const [declared, version] = stringAt(manifest, 'packageManager')?.value.split('@') ?? [];
  const manager =
    MANAGERS.find(({ name }) => name === declared) ??
    MANAGERS.find(({ lockfiles }) => folder.has(...lockfiles));
  if (manager === YARN_CLASSIC) return isBerry(folder, version) ? YARN_BERRY : YARN_CLASSIC;
  if (manager) return manager;
  if (folder.has('pnpm-workspace.yaml')) return PNPM;
  if (folder.has('bunfig.toml')) return BUN;
  return folder.has('.yarnrc.yml') ? YARN_BERRY : NPM;
}

function isBerry(folder: Folder, version: string | undefined): boolean {
  if (version) return !version.startsWith('1.');
  return folder.has('.yarnrc.yml') || folder.text('yarn.lock').includes('\n__metadata:');
}

export function scriptCommand({ name }: NodeManager, script: string, flag?: string): string {
  // `bun test` is Bun's own runner, whatever the script says.
  const call = script === 'test' && name !== 'bun' ? `${name} test` : `${name} run ${script}`;
  if (flag === undefined) return call;
  return name === 'npm' ? `${call} -- ${flag}` : `${call} ${flag}`;
}
