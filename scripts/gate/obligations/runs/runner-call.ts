// Reads the arguments of one call to a test runner.
import { resolve } from 'node:path';
import { literal, type Argument } from '../../../syntax/invocations/invocation.ts';
import { readOptions, type Options } from '../../../syntax/invocations/options.ts';
import type { ProjectFiles } from '../../../workspace/project/project-files.ts';
import type { Runner } from './runners.ts';
import { operandsOf, valuesOf, type Selection } from './selection.ts';

const ONLY_INFORMS = /^(-h|--help|--version)$/;

/** Undefined if the call runs no test. */
export function selectionOf(
  runner: Runner,
  args: Argument[],
  cwd: string,
  project: ProjectFiles,
): Selection | undefined {
  if (args.some(({ text }) => ONLY_INFORMS.test(text) || runner.inert?.test(text)))
    return undefined;
  const options = optionsOf(runner, args);
  const words = operandsOf(options);
  const verbAt = runner.verb ? words.findIndex((word) => runner.verb?.test(word)) : -1;
  const isDefault = runner.testsByDefault && words.length === 0;
  if (runner.verb && verbAt === -1 && !isDefault) return undefined;
  if (valuesOf(options, '-x --exclude-task').includes('test')) return undefined;

  const operands = words.slice(verbAt + 1).filter((word) => !runner.modes?.test(word));
  const listed = (kind: 'packages' | 'targets' | 'names'): string[] => [
    ...valuesOf(options, runner[kind]),
    ...((runner.operands ?? 'targets') === kind ? operands : []),
  ];
  const folder = resolve(cwd, valuesOf(options, runner.chdir).at(-1) ?? '');
  return {
    folder: runner.findsPackage ? project.packageAt(folder) : folder,
    ecosystem: runner.ecosystem,
    packages: [...listed('packages'), ...gradleProject(runner, words[verbAt])],
    targets: listed('targets'),
    names: [...listed('names'), ...mavenClasses(options)],
  };
}

function optionsOf(runner: Runner, args: Argument[]): Options {
  const { chdir, packages, targets, names, valued } = runner;
  // What follows `--` goes to the tests themselves, and holds options too.
  const words = args
    .filter(({ text }) => text !== '--')
    .flatMap((arg) => {
      // Go writes `-run=Name`, which getopt would read as a cluster of letters.
      const [, name, value] = /^(-[a-z]{2,})=(.*)/.exec(arg.text) ?? [];
      return name && value ? [literal(name), literal(value)] : arg;
    });
  return readOptions(words, { valued: [chdir, packages, targets, names, valued].join(' ') });
}

/** The `app` of `:app:test`. */
function gradleProject({ ecosystem }: Runner, task = ''): string[] {
  const path = task.split(':').slice(0, -1).filter(Boolean).join('/');
  return ecosystem === 'jvm' && path !== '' && path !== 'surefire' ? [path] : [];
}

function mavenClasses(options: Options): string[] {
  return valuesOf(options, '-D').flatMap(
    (property) => /^(?:it\.)?test=(.+)/.exec(property)?.[1] ?? [],
  );
}
