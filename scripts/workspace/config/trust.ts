// A cloned repository must not run code through claire, so its commands wait for the user's approval.
import { realpathSync } from 'node:fs';
import { Store } from '../state/store.ts';
import type { ConfiguredCommand, Settings } from './settings.ts';

const approvals = new Store<{ commands: string[] }>('trust', 365);

/** The commands of the project's own file, approved or not. */
export function projectCommands({ gate, afterEdit }: Settings): ConfiguredCommand[] {
  const commands = [...gate.checks, ...afterEdit.flatMap(({ command }) => command ?? [])];
  return commands.filter(({ origin }) => origin === 'project');
}

export function isTrusted(root: string, { run, origin }: ConfiguredCommand): boolean {
  if (origin === 'user') return true;
  const commands = approvals.read(realpathSync.native(root))?.commands;
  return Array.isArray(commands) && commands.includes(run);
}

/** Approves exactly these commands, in place of any earlier ones. */
export function approve(root: string, commands: readonly ConfiguredCommand[]): void {
  approvals.write(realpathSync.native(root), { commands: commands.map(({ run }) => run) });
}
