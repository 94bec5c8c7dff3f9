// Times the hook against an empty Node script, in a small repository and in a large one.
import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { projectConfigPath } from '../../workspace/config/config-path.ts';
import { git } from '../../workspace/git/git.ts';
import { writeAtomically } from '../../workspace/writing/safe-write.ts';
import { PROJECT_ROOT } from '../project-root.ts';
import type { Bench, Table } from './bench.ts';
import { TIMED_EVENTS, type TimedEvent } from './hook-events.ts';
import { race, type Run } from './timing.ts';
import { write, writeProject, writeSourceFiles } from './trees.ts';

const SOURCE_FILES = [10, 10_000];
const SILENCE = /^$/;

export function* timeHooks(bench: Bench): Generator<Table> {
  write(bench.home, 'empty.cjs', '');
  for (const files of SOURCE_FILES) {
    const project = join(bench.home, `project-${files}`);
    writeRepository(project, files);
    yield {
      title: `Hooks, in a repository of ${files.toLocaleString('en')} source files`,
      rows: [
        ['Event', 'Time', 'Empty script', 'Ratio', 'Target'],
        ...TIMED_EVENTS.map((event) => rowFor(event, project, bench)),
      ],
    };
  }
}

function writeRepository(project: string, files: number): void {
  writeProject(project);
  writeSourceFiles(project, files - 1);
  write(project, 'src/index.ts', 'export {};\n');
  const identity = ['-c', 'user.name=Bench', '-c', 'user.email=bench@localhost'];
  const commit = [...identity, 'commit', '--no-gpg-sign', '--message', 'Start'];
  // Packing in the background would take a core from the runs that follow.
  for (const args of [['init'], ['config', 'gc.auto', '0'], ['add', '.'], commit])
    if (git(project, args) === undefined) throw new Error(`git ${args.join(' ')} failed.`);
}

function rowFor(event: TimedEvent, project: string, { home, rounds }: Bench): string[] {
  writeProject(project);
  if (event.config) writeAtomically(projectConfigPath(project), event.config);
  else rmSync(projectConfigPath(project), { force: true });

  const empty: Run = { command: [process.execPath, join(home, 'empty.cjs')], cwd: project };
  const [time = NaN, floor = NaN] = race([[hookRun(event, project)], [empty]], rounds, home);
  return [
    event.name,
    `${time.toFixed(0)} ms`,
    `${floor.toFixed(0)} ms`,
    (time / floor).toFixed(2),
    event.target?.toFixed(2) ?? '',
  ];
}

function hookRun({ happen, prints = SILENCE }: TimedEvent, project: string): Run {
  const fields = { session_id: randomUUID(), cwd: project, ...happen(project) };
  return {
    command: [process.execPath, join(PROJECT_ROOT, 'dist', 'hook.cjs')],
    cwd: project,
    input: () => JSON.stringify({ ...fields, tool_use_id: randomUUID() }),
    prints,
  };
}
