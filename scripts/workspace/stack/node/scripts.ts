// Picks the package script for a task.
import type { Task } from '../stack.ts';
import { scriptCommand, type NodeManager } from './managers.ts';
import { callsOf, reachedCalls, type Call, type Scripts } from './script-calls.ts';
import { isFit, isHarmful, watcherIn } from './script-fitness.ts';

export interface ScriptSources {
  manager: NodeManager;
  own: Scripts;
  members: Scripts[];
}

/** The usual names, best first. */
const NAMES: Record<Task, string[]> = {
  typecheck: [
    'typecheck',
    'type-check',
    'check-types',
    'check:types',
    'types:check',
    'test:types',
    'tsc',
  ],
  lint: ['lint', 'lint:check', 'lint:ci', 'check:lint', 'eslint'],
  test: ['test', 'test:run', 'test:unit', 'test:ci'],
  build: ['build', 'compile'],
  format: ['format', 'format:write', 'format:fix', 'fmt'],
};

export function ownScriptFor(task: Task, sources: ScriptSources): string | undefined {
  const { manager, own, members } = sources;
  const fit = NAMES[task].find((name) => isFit(task, reachedCalls(name, own, members)));
  if (fit) return scriptCommand(manager, fit);
  return NAMES[task].map((name) => withoutWatching(task, name, sources)).find(Boolean);
}

/** For a root without a script of its own: the one that its workspaces have. */
export function workspaceScriptFor(task: Task, sources: ScriptSources): string | undefined {
  const { manager, own, members } = sources;
  const shared = NAMES[task].find((name) => {
    const having = members.filter((scripts) => scripts.has(name));
    if (own.has(name) || having.length === 0) return false;
    if (manager.needsScriptEverywhere && having.length < members.length) return false;
    return having.every((scripts) => isFit(task, reachedCalls(name, scripts, [])));
  });
  return shared && manager.inWorkspaces(shared);
}

/** The call of a script whose only fault is a runner that watches by default. */
function withoutWatching(task: Task, name: string, sources: ScriptSources): string | undefined {
  const { manager, own, members } = sources;
  const harmful = reachedCalls(name, own, members).filter((call) => isHarmful(task, call));
  const isCurable = (call: Call): boolean =>
    !isHarmful(task, [...call, watcherIn(call)?.flag ?? '']);
  if (harmful.length === 0 || !harmful.every(isCurable)) return undefined;
  // A flag that is passed to a script reaches only its last command.
  const flag = watcherIn(callsOf(own.get(name) ?? '').at(-1) ?? [])?.flag;
  if (flag && harmful.length === 1) return scriptCommand(manager, name, flag);
  const heedCi = harmful.every((call) => watcherIn(call)?.heedsCi);
  return heedCi ? `CI=true ${scriptCommand(manager, name)}` : undefined;
}
