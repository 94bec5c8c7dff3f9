// What is on in a project, what is trusted, and what the hooks last decided.
import { join } from 'node:path';
import { maskedFaults } from '../secrets/masked-faults.ts';
import { parseJson } from '../syntax/json.ts';
import { nodeAt } from '../syntax/tree.ts';
import { userConfigFolder } from '../workspace/config/config-folder.ts';
import { isGuardOn, type GuardSettings } from '../workspace/config/guard-settings.ts';
import type { Obligations, Origin, Settings } from '../workspace/config/settings.ts';
import { isTrusted, projectCommands } from '../workspace/config/trust.ts';
import { Disk } from '../workspace/disk.ts';
import { portablePath } from '../workspace/paths.ts';
import { decisionsIn, type Decision } from '../workspace/state/decisions.ts';
import { shownCommand, type ShownCommand } from './commands.ts';
import { isPluginEnabled } from './plugin.ts';

const MAX_DECISIONS = 10;

/** Also the JSON of `claire status`, so a field is never renamed. Paths are as they print. */
export interface Status {
  files: Record<Origin, string | null>;
  faults: { file: string; line: number; message: string }[];
  /** The settings file whose `disableAllHooks` keeps all of this from running. */
  hooksDisabledBy: string | null;
  /** Whether the plugin, whose hooks run all of this, is installed and switched on. */
  pluginEnabled: boolean;
  /** Whether every command of the project is approved. */
  trusted: boolean;
  gate: {
    checks: (ShownCommand & { when: string[] | null })[];
    obligations: Obligations;
    maxBlocks: number;
  };
  guard: GuardStatus | null;
  afterEdit: { when: string[] | null; command: ShownCommand | null; forbid: string | null }[];
  decisions: Omit<Decision, 'root'>[];
}

interface GuardStatus extends Pick<
  GuardSettings,
  'destructive' | 'prefer' | 'gitHooks' | 'secrets'
> {
  rules: GuardSettings['stances'];
  protect: string[];
  packageManager: string[];
  commitMessages: { conventional: boolean; trailers: readonly string[] } | null;
}

export function statusOf(settings: Settings, cwd: string): Status {
  const { root, files, faults, gate, guard, afterEdit } = settings;
  const shown = (path: string | undefined): string | null =>
    path ? portablePath(cwd, path) : null;
  return {
    files: { project: shown(files.project), user: shown(files.user) },
    faults: maskedFaults(faults).map(({ path, ...fault }) => ({
      file: portablePath(cwd, path),
      ...fault,
    })),
    hooksDisabledBy: shown(hooksDisabledBy(root)),
    pluginEnabled: isPluginEnabled(root),
    trusted: projectCommands(settings).every((command) => isTrusted(root, command)),
    gate: {
      ...gate,
      checks: gate.checks.map((check) => ({
        ...shownCommand(root, check),
        when: check.when ?? null,
      })),
    },
    guard: isGuardOn(guard) ? guardStatus(guard) : null,
    afterEdit: afterEdit.map(({ when = null, command, forbid = null }) => ({
      when,
      command: command ? shownCommand(root, command) : null,
      forbid,
    })),
    decisions: decisionsIn(root)
      .slice(0, MAX_DECISIONS)
      .map(({ at, hook, outcome, detail }) => ({ at, hook, outcome, detail })),
  };
}

function guardStatus(guard: GuardSettings): GuardStatus {
  const { destructive, stances, protect, packageManagers, prefer, gitHooks, secrets } = guard;
  const form = guard.commitMessages;
  const { conventional = true } = { ...form?.user, ...form?.project };
  return {
    destructive,
    rules: stances,
    protect: protect.flat(),
    packageManager: packageManagers,
    prefer,
    commitMessages: form
      ? { conventional: form.isFormRequired || conventional, trailers: form.trailers }
      : null,
    gitHooks,
    secrets,
  };
}

function hooksDisabledBy(root: string): string | undefined {
  const disk = new Disk();
  const strongestFirst = [
    join(root, '.claude', 'settings.local.json'),
    join(root, '.claude', 'settings.json'),
    join(userConfigFolder(), 'settings.json'),
  ];
  for (const path of strongestFirst) {
    const node = nodeAt(parseJson(disk.text(path)?.text ?? '{}').root, 'disableAllHooks');
    if (node?.type === 'boolean') return node.value ? path : undefined;
  }
  return undefined;
}
