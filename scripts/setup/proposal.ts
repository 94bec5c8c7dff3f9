// What claire.yaml should say for the stacks that were found.
import { shellQuote } from '../syntax/shell-quote.ts';
import { PACKAGE_MANAGERS } from '../workspace/config/guard.schema.ts';
import { isWithin, portablePath } from '../workspace/paths.ts';
import type { Language, Stack, Task } from '../workspace/stack/stack.ts';

export interface Step {
  name: string;
  run: string;
  when: string[];
  timeout?: number;
}

export interface Proposal {
  checks: Step[];
  formatters: Step[];
  /** Offered and left off: they would object to work that is only half done. */
  quickChecks: Step[];
  protect: string[];
  packageManagers: string[];
}

/** The quickest first. */
export const CHECK_TASKS: Task[] = ['typecheck', 'lint', 'test'];

/** Named one by one, because `.env.*` would cover `.env.example` too. */
export const ENV_FILES = ['.env', '.env.local', '.env.*.local', '.env.production'];

/** In seconds, for the languages whose first run compiles all dependencies. */
const TIMEOUTS: Partial<Record<Language, number>> = { rust: 600, jvm: 600 };

export function propose(root: string, stacks: readonly Stack[]): Proposal {
  const fileSteps = (tasks: Task[]): Step[] =>
    stacks.flatMap((stack) => tasks.flatMap((task) => fileStep(root, stack, task, stacks)));
  return {
    checks: stacks.flatMap((stack) => checksOf(root, stack, stacks)),
    formatters: fileSteps(['format']),
    quickChecks: fileSteps(['lint', 'test']),
    protect: [...new Set([...ENV_FILES, ...stacks.flatMap(({ lockfile }) => lockfile ?? [])])],
    packageManagers: PACKAGE_MANAGERS.filter((name) => isSoleManager(name, stacks)),
  };
}

function checksOf(root: string, stack: Stack, all: readonly Stack[]): Step[] {
  return CHECK_TASKS.flatMap((task) => {
    const run = stack.commands[task];
    // Clippy compiles the code, and so checks its types.
    if (run === undefined || (task === 'typecheck' && stack.language === 'rust')) return [];
    const inner = innerStacks(stack, all).filter(({ commands }) => commands[task]);
    const when = hasFolderToItself(root, stack, all)
      ? [under(root, stack)]
      : patternsOf(root, stack, stack.sources, inner);
    const name = nameOf(root, stack, task, all);
    return { name, run: fromRoot(root, stack, run), when, timeout: TIMEOUTS[stack.language] };
  });
}

function fileStep(root: string, stack: Stack, task: Task, all: readonly Stack[]): Step[] {
  const command = stack.fileCommands[task];
  if (!command) return [];
  const inner = innerStacks(stack, all).filter(({ fileCommands }) => fileCommands[task]);
  const when = patternsOf(root, stack, command.files, inner);
  return [{ name: nameOf(root, stack, task, all), run: fromRoot(root, stack, command.run), when }];
}

function innerStacks(outer: Stack, all: readonly Stack[]): Stack[] {
  return all.filter(
    ({ language, folder }) =>
      language === outer.language && folder !== outer.folder && isWithin(outer.folder, folder),
  );
}

/** The files of a stack, without those of the stacks inside it that see to their own. */
function patternsOf(root: string, stack: Stack, files: string[], inner: Stack[]): string[] {
  const prefix = stack.folder === root ? '' : `${under(root, stack)}/`;
  return [
    ...files.map((pattern) => prefix + pattern),
    ...inner.map((other) => `!${under(root, other)}`),
  ];
}

function under(root: string, { folder }: Stack): string {
  return `/${portablePath(root, folder).replace(/[[\]?]/g, '\\$&')}/**`;
}

function hasFolderToItself(root: string, stack: Stack, all: readonly Stack[]): boolean {
  return (
    stack.folder !== root &&
    all.every((other) => other === stack || !isWithin(stack.folder, other.folder))
  );
}

function fromRoot(root: string, { folder }: Stack, run: string): string {
  if (folder === root) return run;
  return `cd ${shellQuote(portablePath(root, folder).replace(/^-/, './-'))} && ${run}`;
}

/** `test`, or as much of `web pnpm test` as tells it from the others. */
function nameOf(root: string, stack: Stack, task: Task, all: readonly Stack[]): string {
  const sharesFolder = all.some((other) => other !== stack && other.folder === stack.folder);
  const folder = stack.folder !== root && portablePath(root, stack.folder);
  return [folder, sharesFolder && stack.manager, task].filter(Boolean).join(' ');
}

/** The guard holds one manager for a language, so it is named only where the projects agree. */
function isSoleManager(name: string, stacks: readonly Stack[]): boolean {
  const language = stacks.find((stack) => stack.manager === name && hasChosen(stack))?.language;
  const rivals = stacks.filter((stack) => stack.language === language && stack.manager !== name);
  return language !== undefined && !rivals.some(hasChosen);
}

/** npm and pip are also what a project is taken to use when nothing says otherwise. */
function hasChosen({ manager, lockfile }: Stack): boolean {
  return lockfile !== undefined || (manager !== 'npm' && manager !== 'pip');
}
