// Turns the words of a selection into the project's own files and folders.
import { basename, dirname, join, resolve } from 'node:path';
import { identifiersIn } from '../../../syntax/declarations.ts';
import { UNKNOWN } from '../../../syntax/invocations/invocation.ts';
import { pathMatcher } from '../../../workspace/path-patterns.ts';
import { isWithin, portablePath } from '../../../workspace/paths.ts';
import type { ProjectFiles } from '../../../workspace/project/project-files.ts';
import { inlineTestsOf } from '../../../workspace/related-tests/inline-tests.ts';
import { ecosystemOf, type Ecosystem } from '../../../workspace/roles/ecosystem.ts';
import type { Selection } from './selection.ts';

/** The tests that ran: those of one ecosystem, or of any, at or under these paths. */
export interface Extent {
  ecosystem?: Ecosystem | undefined;
  paths: string[];
}

/** `tests/a.py::test_b`, `spec/a_spec.rb:12` */
const PLACE_IN_FILE = /(::.*|(:\d+)+|\[[\d:,]+\])$/;

export function extentOf(selection: Selection, project: ProjectFiles): Extent {
  const { folder, ecosystem, packages = [], targets = [], names = [] } = selection;
  const tests = (): string[] => testsOf(ecosystem, project);
  const folders =
    packages.length > 0 ? packagesNamed(packages, tests(), folder, project) : [folder];
  const paths = folders.flatMap((base) =>
    ecosystem === 'go'
      ? goPackages(targets, base, project)
      : targetsIn({ ...selection, folder: base }, project),
  );
  // A pattern that leaves tests out, or that only a run can tell, is taken to leave in the rest.
  if (names.length === 0 || names.some((name) => /\bnot\b|!/.test(name) || name.includes(UNKNOWN)))
    return { ecosystem, paths };
  const reached = tests().filter((test) => covers({ paths }, test));
  return { ecosystem, paths: reached.filter((test) => holdsAny(names, test, project)) };
}

export function covers({ ecosystem, paths }: Extent, test: string): boolean {
  const isOfKind = ecosystem === undefined || ecosystem === ecosystemOf(test);
  return isOfKind && paths.some((path) => isWithin(path, test));
}

function testsOf(ecosystem: Ecosystem | undefined, project: ProjectFiles): string[] {
  const isOurs = (path: string): boolean => ecosystemOf(path) === ecosystem;
  const inline = (ecosystem === 'rust' ? project.withRole('source').filter(isOurs) : []).filter(
    (source) => inlineTestsOf(source, project.textOf(source)) !== undefined,
  );
  return [...project.withRole('test').filter(isOurs), ...inline];
}

function packagesNamed(
  filters: string[],
  tests: string[],
  cwd: string,
  project: ProjectFiles,
): string[] {
  // Besides a name or a folder: `api...` with its dependencies, `:api`, `api/Cargo.toml`, `@acme/*`.
  const wanted = filters
    .flatMap((filter) => filter.split(','))
    .map((filter) => filter.replace(/^(\.\.\.|:)|\.\.\.$|Cargo\.toml$/g, ''));
  return [...new Set(tests.map((test) => project.packageOf(test)))].filter((folder) => {
    const name = project.packageNameOf(folder) ?? '';
    return wanted.some((filter) => {
      const [start = '', wildcard] = filter.split('*');
      const isNamed =
        wildcard === undefined
          ? [name, basename(name), basename(folder)].includes(filter)
          : name.startsWith(start);
      return isNamed || isWithin(resolve(cwd, start), folder);
    });
  });
}

function targetsIn(
  { folder, ecosystem, targets = [] }: Selection,
  project: ProjectFiles,
): string[] {
  if (targets.some((target) => target.includes(UNKNOWN))) return [folder];
  const found = targets.flatMap((written) => {
    const target = written.replace(PLACE_IN_FILE, '');
    const path = resolve(folder, target);
    const kind = project.disk.kind(path);
    const isPiece = ecosystem === 'node' && isPlainWord(target);
    if (kind === 'file' || (kind === 'folder' && !isPiece)) return path;
    const matches = target.includes('*')
      ? pathMatcher(folder, [target])
      : pieceMatcher(target, folder);
    return testsOf(ecosystem, project).filter((test) => isWithin(folder, test) && matches(test));
  });
  // A word that names no test is the value of some option.
  return found.length === 0 && targets.every(isPlainWord) ? [folder] : found;
}

function isPlainWord(target: string): boolean {
  return /^[\w-]+$/.test(target);
}

/** Jest takes a piece of a path, and unittest a dotted name that may go on to a class. */
function pieceMatcher(target: string, base: string): (test: string) => boolean {
  const pieces = target
    .replace(/^(\.\.?\/)+|[\\^$()]/g, '')
    .toLowerCase()
    .split('|');
  return (test) => {
    const path = portablePath(base, test).toLowerCase();
    const dotted = path.replace(/\.py$/, '').replaceAll('/', '.');
    return pieces.some(
      (piece) => path.includes(piece) || dotted.includes(piece) || piece.startsWith(`${dotted}.`),
    );
  };
}

/** Go tests one folder without those below it, unless its name ends in `/...`. */
function goPackages(targets: string[], base: string, project: ProjectFiles): string[] {
  const home = project.packageAt(base);
  const module = project.packageNameOf(home);
  return (targets.length > 0 ? targets : ['.']).flatMap((target) => {
    if (target.includes(UNKNOWN)) return base;
    const path =
      module && target.startsWith(module)
        ? join(home, target.slice(module.length))
        : resolve(base, target);
    if (basename(path) === '...') return dirname(path);
    if (path.endsWith('.go')) return path;
    return project.disk
      .list(path)
      .flatMap((entry) => (entry.name.endsWith('_test.go') ? entry.path : []));
  });
}

/** Whether a test's path or text has all the words of one alternative of a pattern. */
function holdsAny(patterns: string[], test: string, project: ProjectFiles): boolean {
  const text = `${portablePath(project.root, test)}\n${project.textOf(test)}`.toLowerCase();
  return patterns
    .flatMap((pattern) => pattern.toLowerCase().split(/[|,]| or /))
    .some((choice) =>
      identifiersIn(choice.replace(/ and |\$/g, ' ')).every((word) => text.includes(word)),
    );
}
