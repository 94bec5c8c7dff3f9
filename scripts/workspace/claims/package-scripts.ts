// Whether the script that npm, pnpm, yarn or bun is asked to run is defined.
import { dirname, join } from 'node:path';
import { take, takeFlag } from '../../syntax/invocations/command-line.ts';
import { nodeManagerOf, readNodeLine } from '../../syntax/invocations/node-line.ts';
import { parseJson } from '../../syntax/json.ts';
import { quote } from '../../syntax/phrases.ts';
import { nearestName } from '../../syntax/spelling.ts';
import { entriesOf, nodeAt, stringAt } from '../../syntax/tree.ts';
import { pastLimit, type Disk } from '../disk.ts';
import { memoize } from '../memoize.ts';
import { portablePath, upFrom } from '../paths.ts';
import { folderNamed, placeOf, type Call } from './calls.ts';
import { didYouMean, type Verdict } from './claim.ts';
import type { Reading } from './reading.ts';
import type { RepositoryIndex } from './repository-index.ts';

interface Package {
  path: string;
  name: string | undefined;
  scripts: string[];
  /** Its dependencies and its own programs. */
  tools: string[];
}

const SCRIPT_NAME = /^\w(?:[\w:.-]*\w)?$/;
const PLACEHOLDER = /^(?:script(?:-?name)?|command|task|foo|x+|[A-Z_]+|my-.*)$/;
/** Other managers also run installed programs, which are not called so. */
const SCRIPT_LIKE =
  /:|^(?:build|test|lint|dev|start|format|fmt|check|type-?check|clean|watch|preview|deploy|release|docs|generate|e2e|coverage|bench|fix)(?:-|$)/;
const TOOL_KEYS = ['dependencies', 'devDependencies', 'bin'];

export function judgeScript(call: Call, reading: Reading): Verdict | undefined {
  const words = call.words.map(({ text }) => text);
  const manager = nodeManagerOf(words[0] ?? '');
  const line = manager && readNodeLine(manager, words);
  const script = line?.action === 'run' ? line.operands[0] : undefined;
  if (!line || !script || !SCRIPT_NAME.test(script) || PLACEHOLDER.test(script)) return undefined;
  if (takeFlag(line, '--if-present')) return undefined;

  const { repository, bases } = reading;
  const way = take(line, '--prefix', '--dir', '-C', '--cwd').at(-1);
  const folder = way === undefined ? call.folder : folderNamed(way, reading, call.folder);
  if (way !== undefined && folder === undefined) return undefined;
  const [filter] = take(
    line,
    '--workspace',
    '--filter',
    '-F',
    ...(manager === 'npm' ? ['-w'] : []),
  );
  const isBroad = filter !== undefined || takeFlag(line, '-r', '--recursive', '--workspaces', '-w');

  const nearest = (folder ? upFrom(folder, repository.root) : bases)
    .map((above) => packageAt(join(above, 'package.json'), repository))
    .find(Boolean);
  if (!isBroad && nearest?.scripts.includes(script)) return { subject: script };

  const packages = packagesOf(repository);
  const named = filter === undefined ? undefined : packages.byName.get(filter);
  const meant = named ?? nearest;
  const isPinned = named !== undefined || (folder !== undefined && !isBroad);
  // Without a folder or a name, the prose may have said which package is meant.
  if (isPinned ? meant?.scripts.includes(script) : packages.scripts.has(script))
    return { subject: script };
  if (!meant || (filter !== undefined && !named)) return undefined;

  const nearMatch = nearestName(script, meant.scripts);
  const couldBeProgram = !SCRIPT_LIKE.test(script) && nearMatch === undefined;
  if (manager !== 'npm' && (couldBeProgram || packages.tools.has(script))) return undefined;
  if (script === 'start' && repository.has(join(dirname(meant.path), 'server.js')))
    return undefined;
  const manifest = portablePath(repository.root, meant.path);
  const message = `${manifest} has no script ${quote(script)}.${didYouMean(nearMatch)}`;
  return {
    subject: script,
    fault: { at: placeOf(call, script), message, hasNearMatch: !!nearMatch },
  };
}

const packagesOf = memoize((repository: RepositoryIndex) => {
  const all = repository
    .endingIn('package.json')
    .flatMap(({ path }) => packageAt(path, repository) ?? []);
  return {
    byName: new Map(all.map((found) => [found.name, found])),
    scripts: new Set(all.flatMap(({ scripts }) => scripts)),
    tools: new Set(all.flatMap(({ tools }) => tools)),
  };
});

const readPackages = memoize<RepositoryIndex, Map<string, Package | undefined>>(() => new Map());

function packageAt(path: string, repository: RepositoryIndex): Package | undefined {
  const known = readPackages(repository);
  if (!known.has(path)) known.set(path, parsePackage(path, repository.disk));
  return known.get(path);
}

function parsePackage(path: string, disk: Disk): Package | undefined {
  const { root, excess } = parseJson(disk.text(path)?.text ?? '');
  if (excess) disk.skip(pastLimit(path, excess));
  if (!root) return undefined;
  const keysAt = (field: string): string[] => entriesOf(nodeAt(root, field)).map(({ key }) => key);
  const name = stringAt(root, 'name')?.value;
  return { path, name, scripts: keysAt('scripts'), tools: TOOL_KEYS.flatMap(keysAt) };
}
