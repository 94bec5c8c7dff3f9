// Whether the package manager that a page has people use is the one that wrote the lockfile.
import { join } from 'node:path';
import { takeFlag } from '../../syntax/invocations/command-line.ts';
import { nodeManagerOf, readNodeLine } from '../../syntax/invocations/node-line.ts';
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

export function wrongManagers(calls: readonly Call[], reading: Reading): StaleClaim[] {
  const { repository, bases } = reading;
  return calls.filter(installsProject).flatMap((call) => {
    const program = call.words[0]?.text ?? '';
    const family: Manager[] = nodeManagerOf(program) ? MANAGERS : PYTHON_MANAGERS;
    const [locked] = (call.folder ? [call.folder] : bases).flatMap((folder) =>
      family.flatMap(({ name, lockfiles }) =>
        lockfiles
          .map((file) => ({ name, path: join(folder, file) }))
          .filter(({ path }) => repository.has(path)),
      ),
    );
    if (!locked || locked.name === program || isHedged(call.mention)) return [];
    if (isOneChoice(call, locked.name)) return [];
    const ownLockfiles = family.find(({ name }) => name === program)?.lockfiles ?? [];
    if (ownLockfiles.some((file) => repository.endingIn(file).length > 0)) return [];
    const lockfile = portablePath(repository.root, locked.path);
    const message = `This installs with ${program}, but the versions are locked in ${lockfile}. Use ${locked.name}.`;
    return { kind: 'package-manager', at: placeOf(call, program), message };
  });
}

/** Running a script with another manager does no harm, and a named package may be this one. */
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
