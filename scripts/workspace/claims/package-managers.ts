// Whether the package manager that a page has people use is the one that wrote the lockfile.
import { join } from 'node:path';
import { takeFlag } from '../../syntax/invocations/command-line.ts';
import { nodeManagerOf, readNodeLine } from '../../syntax/invocations/node-line.ts';
import type { Span } from '../../syntax/span.ts';
import { portablePath } from '../paths.ts';
import { MANAGERS } from '../stack/node/managers.ts';
import { placeOf, type Call } from './calls.ts';
import type { StaleClaim } from './claim.ts';
import type { Reading } from './reading.ts';
import { isHedged } from './wording.ts';

interface Manager {
  name: string;
  lockfiles: string[];
}

const PYTHON_MANAGERS: Manager[] = [
  { name: 'uv', lockfiles: ['uv.lock'] },
  { name: 'poetry', lockfiles: ['poetry.lock'] },
  { name: 'pdm', lockfiles: ['pdm.lock'] },
  { name: 'pipenv', lockfiles: ['Pipfile.lock'] },
];

const NAMES = [...MANAGERS, ...PYTHON_MANAGERS].map(({ name }) => name).join('|');
/** "Use yarn for dependencies", "This project uses npm." or "Package manager: bun". */
const DECLARATION = new RegExp(
  `(?:(?<!(?:not|never|n.t) )\\buses?|package manager(?: is)?)[ :*\`]{1,6}(${NAMES})[*\`]{0,3}` +
    `(?=\\.?\\r?$|\\. | (?:for|as|to) [a-z ]{0,20}(?:package|dependenc))`,
  'dgim',
);

interface Lock {
  manager: string;
  /** From the root of the repository. */
  file: string;
}

export function wrongManagers(calls: readonly Call[], reading: Reading): StaleClaim[] {
  const installs = calls.filter(installsProject).flatMap((call): StaleClaim | [] => {
    const program = programOf(call);
    const lock = rivalLock(program, reading, call.folder);
    if (!lock || isHedged(call.mention) || isOneChoice(call, lock.manager)) return [];
    // On a page that knows the right manager, a sentence about another is rarely an instruction.
    const isWeak = call.mention.form === 'span' && reading.file.text.includes(`${lock.manager} `);
    return { ...claim(`This installs with ${program}`, placeOf(call, program), lock), isWeak };
  });
  return installs.length > 0 ? installs : impliedManager(calls, reading);
}

/** A page that names only another manager, in prose or to run scripts, leads people to install with it. */
function impliedManager(calls: readonly Call[], reading: Reading): StaleClaim[] {
  const { text } = reading.file;
  const declared = [...text.matchAll(DECLARATION)].map((match) => {
    const [start, end] = match.indices?.[1] ?? [0, 0];
    const program = text.slice(start, end).toLowerCase();
    return { program, at: { start, end }, folder: undefined, isWeak: false };
  });
  const run = calls
    .filter((call) => runsScript(call) && !isHedged(call.mention))
    .map((call) => {
      const program = programOf(call);
      // Any manager can run a script, and doing so installs nothing.
      return { program, at: placeOf(call, program), folder: call.folder, isWeak: true };
    });
  const words = new Set(text.toLowerCase().split(/\W+/));
  for (const { program, at, folder, isWeak } of [...declared, ...run]) {
    const lock = rivalLock(program, reading, folder);
    if (lock && !words.has(lock.manager))
      return [{ ...claim(`This page uses ${program}`, at, lock), isWeak }];
  }
  return [];
}

function claim(fact: string, at: Span, { manager, file }: Lock): StaleClaim {
  const message = `${fact}, but the versions are locked in ${file}. Use ${manager}.`;
  return { kind: 'package-manager', at, message };
}

/** The nearest lockfile, if another manager wrote it and `program` has none in the repository. */
function rivalLock(program: string, reading: Reading, from?: string): Lock | undefined {
  const { repository, bases } = reading;
  const family: Manager[] = nodeManagerOf(program) ? MANAGERS : PYTHON_MANAGERS;
  const [locked] = (from ? [from] : bases).flatMap((folder) =>
    family.flatMap(({ name, lockfiles }) =>
      lockfiles
        .map((file) => ({ name, path: join(folder, file) }))
        .filter(({ path }) => repository.has(path)),
    ),
  );
  if (!locked || locked.name === program) return undefined;
  const ownLockfiles = family.find(({ name }) => name === program)?.lockfiles ?? [];
  if (ownLockfiles.some((file) => repository.endingIn(file).length > 0)) return undefined;
  return { manager: locked.name, file: portablePath(repository.root, locked.path) };
}

function programOf({ words }: Call): string {
  return words[0]?.text ?? '';
}

function runsScript(call: Call): boolean {
  const manager = nodeManagerOf(programOf(call));
  const texts = call.words.map(({ text }) => text);
  return manager !== undefined && readNodeLine(manager, texts)?.action === 'run';
}

/** A named package may be this one, which its users install as they like. */
function installsProject({ words }: Call): boolean {
  const texts = words.map(({ text }) => text);
  const [program = '', verb] = texts;
  if (PYTHON_MANAGERS.some(({ name }) => name === program))
    return verb === 'sync' || (verb === 'install' && texts.length === 2);
  const manager = nodeManagerOf(program);
  const line = manager && verb !== undefined && readNodeLine(manager, texts);
  if (!line || takeFlag(line, '-g', '--global', '--prefix', '--cwd', '-C', '--dir')) return false;
  return line.action === 'ci' || (line.action === 'add' && line.operands.length === 0);
}

function isOneChoice({ mention: { before, after, lines } }: Call, other: string): boolean {
  const around = [before, after, ...lines.map(({ text }) => text)].join(' ');
  return around.split(/\W+/).includes(other);
}
