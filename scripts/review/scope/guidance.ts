// What a changed file is judged by: the repository's instructions, and the commands that check it.
import { predictInstructions } from '../../workspace/loading/instructions.ts';
import { isTriggeredBy, type Loadable } from '../../workspace/loading/loadable.ts';
import { machineSources, type Machine } from '../../workspace/loading/sources.ts';
import { pathMatcher } from '../../workspace/path-patterns.ts';
import { isWithin, portablePath } from '../../workspace/paths.ts';
import type { ProjectFiles } from '../../workspace/project/project-files.ts';
import { detectStacks } from '../../workspace/stack/detect.ts';

const CHECKING_TASKS = ['typecheck', 'lint', 'test'] as const;

export interface Check {
  task: (typeof CHECKING_TASKS)[number];
  run: string;
  /** Where it runs, from the top of the work tree. */
  folder: string;
}

export interface Rules {
  always: string[];
  /** Those that apply to this file besides. */
  forFile(file: string): string[];
}

/** The user's own instructions are left out: a change answers to those of its repository. */
export function rulesIn(root: string, machine: Machine): Rules {
  const own = predictInstructions(machineSources(root, machine)).filter(({ path }) =>
    isWithin(root, path),
  );
  const named = ({ path }: Loadable): string => portablePath(root, path);
  const scoped = own.filter(({ loads }) => loads === 'by-path');
  return {
    always: own.filter(({ loads }) => loads === 'at-start').map(named),
    forFile: (file) => scoped.filter((rule) => isTriggeredBy(rule, file)).map(named),
  };
}

/** A file belongs to the innermost stack that covers it. */
export function checkFinder({ root, disk }: ProjectFiles): (file: string) => Check[] {
  const stacks = detectStacks(disk, root).map(({ folder, sources, commands }) => ({
    covers: pathMatcher(folder, sources),
    checks: CHECKING_TASKS.flatMap((task) => {
      const run = commands[task];
      return run === undefined ? [] : { task, run, folder: portablePath(root, folder) };
    }),
  }));
  return (file) => stacks.findLast(({ covers }) => covers(file))?.checks ?? [];
}
