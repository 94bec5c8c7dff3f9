// Whether the target that `make` or `just` is asked for is defined.
import { dirname, join } from 'node:path';
import { matchesWildcards } from '../../host/permission-rule.ts';
import { readCommandLine, take } from '../../syntax/invocations/command-line.ts';
import { quote } from '../../syntax/phrases.ts';
import { nearestName } from '../../syntax/spelling.ts';
import { readJustfile, readMakefile, type TaskFile } from '../../syntax/task-files.ts';
import { wordSet } from '../../syntax/word-set.ts';
import { cached } from '../cached.ts';
import { memoize } from '../memoize.ts';
import { portablePath, upFrom } from '../paths.ts';
import { folderNamed, placeOf, type Call } from './calls.ts';
import { didYouMean, type Verdict } from './claim.ts';
import type { Reading } from './reading.ts';
import type { RepositoryIndex } from './repository-index.ts';

interface Runner {
  noun: string;
  files: string[];
  read: (text: string) => TaskFile;
}

const MAKE: Runner = {
  noun: 'target',
  files: ['GNUmakefile', 'makefile', 'Makefile'],
  read: readMakefile,
};
const JUST: Runner = {
  noun: 'recipe',
  files: ['justfile', 'Justfile', '.justfile'],
  read: readJustfile,
};
const RUNNERS = new Map([
  ['make', MAKE],
  ['just', JUST],
]);

const FOLDER_OPTIONS = ['-C', '--directory'];
const HARMLESS_OPTION = /^-(?:[jskBn]\d*|-jobs|-silent)$/;
const NAME = /^[a-z][\w-]*[a-z\d]$/;
/** Both are English words too, and a block without a language may hold a sentence. */
const PROSE = wordSet('sure the an it this that your to of changes target recipe foo command');

export function judgeTargets(call: Call, reading: Reading): Verdict[] {
  const [program = '', ...args] = call.words.map(({ text }) => text);
  const runner = RUNNERS.get(program);
  if (!runner || args.some((word) => PROSE.has(word))) return [];
  const line = readCommandLine(args, new Set(FOLDER_OPTIONS), () => false);
  const way = take(line, ...FOLDER_OPTIONS).at(-1);
  const folder = way === undefined ? call.folder : folderNamed(way, reading, call.folder);
  const isUnderstood = line.options.every(([name]) => HARMLESS_OPTION.test(name));
  if (!isUnderstood || (way !== undefined && folder === undefined)) return [];

  const { repository, bases } = reading;
  const folders = !folder ? bases : runner === JUST ? upFrom(folder, repository.root) : [folder];
  const path = folders
    .flatMap((above) => runner.files.map((name) => repository.disk.entry(above, name)?.path))
    .find(Boolean);
  if (path === undefined) return [];

  const tasks = tasksAt(path, runner, repository);
  // `make test / make lint` lists two commands.
  const operands = line.operands.filter((word) => !word.includes('=') && word !== program);
  // What follows a recipe are its arguments.
  const wanted = runner === JUST ? operands.slice(0, 1) : operands;
  return wanted
    .filter((name) => NAME.test(name))
    .flatMap((name) => {
      const isHere = defines(tasks, name) || repository.has(join(dirname(path), name));
      if (isHere || (!folder && isDefinedAnywhere(name, runner, repository)))
        return { subject: name };
      if (tasks.isOpen) return [];
      const nearMatch = nearestName(name, tasks.names);
      const shown = portablePath(repository.root, path);
      const message = `${shown} has no ${runner.noun} ${quote(name)}.${didYouMean(nearMatch)}`;
      return {
        subject: name,
        fault: { at: placeOf(call, name), message, hasNearMatch: !!nearMatch },
      };
    });
}

function defines({ names, patterns }: TaskFile, name: string): boolean {
  return names.includes(name) || patterns.some((pattern) => matchesWildcards(pattern, name));
}

/** The prose may have said in which folder to run it. */
function isDefinedAnywhere(name: string, runner: Runner, repository: RepositoryIndex): boolean {
  return runner.files
    .flatMap((file) => repository.endingIn(file))
    .some(({ path }) => tasksAt(path, runner, repository).names.includes(name));
}

const readTasks = memoize<RepositoryIndex, Map<string, TaskFile>>(() => new Map());

function tasksAt(path: string, runner: Runner, repository: RepositoryIndex): TaskFile {
  return cached(readTasks(repository), path, () => {
    const all: TaskFile = { names: [], patterns: [], includes: [], isOpen: false };
    const files = new Set([path]);
    for (const file of files) {
      const text = repository.disk.text(file)?.text;
      const { names, patterns, includes, isOpen } = runner.read(text ?? '');
      all.names = all.names.concat(names);
      all.patterns = all.patterns.concat(patterns);
      all.isOpen ||= isOpen || text === undefined;
      const base = dirname(runner === MAKE ? path : file);
      for (const way of includes) if (!/\.env\b/.test(way)) files.add(join(base, way));
    }
    return all;
  });
}
