// Which tests a command asks for, through package scripts and interpreters.
import { homedir } from 'node:os';
import { basename, resolve } from 'node:path';
import { invocationsOf } from '../../../syntax/invocations/index.ts';
import type { Argument, Invocation } from '../../../syntax/invocations/invocation.ts';
import { readOptions } from '../../../syntax/invocations/options.ts';
import { stemOf } from '../../../workspace/project/module-name.ts';
import type { ProjectFiles } from '../../../workspace/project/project-files.ts';
import { ecosystemOf } from '../../../workspace/roles/ecosystem.ts';
import { NODE_MANAGERS, scriptCallOf } from './package-scripts.ts';
import { selectionOf } from './runner-call.ts';
import { RUNNERS, TEST_TASK } from './runners.ts';
import type { Selection } from './selection.ts';

const INTERPRETER = /^(python[\d.]*|py|coverage|node|tsx|ts-node|ruby|bash|sh|c8|nyc)$/;
const MAX_NESTED_SCRIPTS = 4;

interface Call {
  program: string;
  args: Argument[];
  cwd: string;
  /** How many package scripts have led to it. */
  depth: number;
}

export function programsIn(command: string, cwd: string, project: ProjectFiles): Invocation[] {
  return invocationsOf(command, {
    cwd,
    home: homedir(),
    includeRemote: true,
    repositoryRoot: () => project.disk.boundary,
  });
}

export function selectionsOf(
  invocation: Invocation,
  project: ProjectFiles,
  depth = 0,
): Selection[] {
  const { program, command, args, remote, via } = invocation;
  // A container most likely has the project mounted. Another machine has a copy of its own.
  const mounted = via.some((outer) => /^(docker|podman)/.test(outer)) ? project.root : undefined;
  const cwd = remote ? mounted : invocation.cwd;
  if (cwd === undefined) return [];
  const isScript = !RUNNERS.has(program) && command.text.includes('/');
  const own = isScript ? ofScript(command.text, cwd, project) : [];
  return own.length > 0 ? own : ofCall({ program, args, cwd, depth }, project);
}

function ofCall(call: Call, project: ProjectFiles): Selection[] {
  const { program, args, cwd } = call;
  const runner = RUNNERS.get(program);
  const isBunScript = program === 'bun' && args[0]?.text !== 'test';
  if (runner && !isBunScript) return [selectionOf(runner, args, cwd, project) ?? []].flat();
  if (NODE_MANAGERS.includes(program)) return ofPackageScript(call, project);
  return INTERPRETER.test(program) ? ofInterpreter(call, project) : [];
}

function ofPackageScript(
  { program, cwd, depth, ...call }: Call,
  project: ProjectFiles,
): Selection[] {
  const { name, args, folder, packages, text } = scriptCallOf(program, call.args, cwd, project);
  if (text !== undefined && depth < MAX_NESTED_SCRIPTS) {
    const line = [text, ...args.map((arg) => `'${arg.text.replaceAll("'", '')}'`)].join(' ');
    const inner = programsIn(line, folder, project).flatMap((invocation) =>
      selectionsOf(invocation, project, depth + 1),
    );
    if (inner.length > 0) return inner;
  }
  // `yarn jest` runs the program of that name. A script that tells no more is read as if by Jest.
  const standIn = TEST_TASK.test(name) ? 'jest' : name;
  if (RUNNERS.get(standIn)?.ecosystem !== 'node') return [];
  return ofCall({ program: standIn, args, cwd: folder, depth }, project).map((selection) => ({
    ...selection,
    packages,
  }));
}

/** `python -m pytest`, `node --test`, `ruby test/cart_test.rb` */
function ofInterpreter(call: Call, project: ProjectFiles): Selection[] {
  const args = call.program === 'coverage' ? call.args.slice(1) : call.args;
  const { has, operands } = readOptions(args, {
    valued: '-I -r -W -X --import --require --loader --test-reporter --test-name-pattern --source',
    stopAtOperand: true,
  });
  if (has('--test')) return ofCall({ ...call, program: 'jest' }, project);
  const [first, ...rest] = operands;
  if (!first || has('-c', '-e', '-n', '--check')) return [];
  const program = basename(first.text).replace(/\.[cm]?js$/, '');
  const inner = ofCall({ ...call, program, args: rest }, project);
  return inner.length > 0 || has('-m') ? inner : ofScript(first.text, call.cwd, project);
}

/** A test that is run as a program, or the project's own script for running them all. */
function ofScript(name: string, cwd: string, project: ProjectFiles): Selection[] {
  const path = resolve(cwd, name);
  const ecosystem = ecosystemOf(path);
  if (project.roleByPath(path) === 'test') return [{ folder: cwd, ecosystem, targets: [path] }];
  const runsAll = /^(run[-_]?)?(all[-_]|unit[-_])?tests?$/.test(stemOf(path));
  return runsAll && project.disk.kind(path) === 'file' ? [{ folder: cwd, ecosystem }] : [];
}
