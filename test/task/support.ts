import { join } from 'node:path';
import type { TaskReport } from '../../scripts/task/report.ts';
import { writeAtomically } from '../../scripts/workspace/writing/safe-write.ts';
import { inProject } from '../support/cli.ts';
import { commitAll } from '../support/git.ts';
import { claireInProcess } from '../support/in-process.ts';
import type { Layout } from '../support/layout.ts';

export const CRITERION = 'An empty cart costs 0';
export const START = ['start', 'Carts have a total', '--criterion', CRITERION];

/** `claire task`, as a plain shell or as that conversation's Bash. */
export function taskCommands(layout: Layout, sessionId?: string) {
  const env = { CLAUDE_CODE_SESSION_ID: sessionId };
  const run = (...args: string[]) => claireInProcess({ ...layout, env }, 'task', ...args);
  return {
    run,
    report: async (...args: string[]) => {
      const { stdout } = await run('show', '--format', 'json', ...args);
      return (JSON.parse(stdout) as { task: TaskReport | null }).task;
    },
  };
}

export function edit({ project }: Layout, name: string, text: string) {
  writeAtomically(join(project, name), text);
}

export function inShop(use: (layout: Layout) => Promise<void>, files = {}) {
  return inProject({ 'cart.js': 'one\ntwo\n', 'old.js': 'old\n', ...files }, (layout) => {
    commitAll(layout.project);
    return use(layout);
  });
}
