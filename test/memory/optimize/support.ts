import type { Report } from '../../../scripts/cli/commands/memory/optimize-report.ts';
import { claireInProcess } from '../../support/in-process.ts';
import { withLayout, type Layout } from '../../support/layout.ts';

export type Files = Record<string, string>;

export function inProject<Result>(files: Files, use: (layout: Layout) => Promise<Result>) {
  return withLayout(
    new Map(Object.entries(files).map(([name, text]) => [name, { text }])),
    'project',
    use,
  );
}

export async function adviceIn(layout: Layout) {
  const { stdout } = await claireInProcess(layout, 'memory', 'optimize', '--format', 'json');
  return (JSON.parse(stdout) as Report).files.flatMap(({ advice }) => advice);
}

export function adviceOn(memory: string, files: Files = {}) {
  return inProject({ 'CLAUDE.md': `${memory}\n`, ...files }, adviceIn);
}

/** Such as `delete generic`. */
export async function verdictsOn(memory: string, files: Files = {}) {
  return (await adviceOn(memory, files)).map(({ action, kind }) => `${action} ${kind}`);
}
