// The profile in few tokens, for a model to start from.
import { posix } from 'node:path';
import { count, listLine } from '../syntax/phrases.ts';
import { groupBy } from '../workspace/group-by.ts';
import type { Profile, StackSummary } from './profile.ts';
import type { Tally } from './tally.ts';

const MAX_STACKS = 6;
/** Further down the ranking, a module that one file imports is only noise. */
const ALWAYS_SHOWN = 10;

export function profileLines(profile: Profile): string[] {
  const { stacks, entryPoints, folders } = profile;
  const entries = groupBy(entryPoints, ({ kind }) => [kind]);
  const otherStacks = stacks
    .slice(MAX_STACKS)
    .map(({ folder, manager }) => `${folder} (${manager})`);
  return [
    ...listLine('Languages (files)', profile.languages.map(counted)),
    ...listLine('Frameworks', profile.frameworks),
    ...stacks.slice(0, MAX_STACKS).flatMap(stackLines),
    ...listLine('Other projects', otherStacks),
    ...section(
      'Entry points',
      [...entries].flatMap(([kind, all]) =>
        listLine(
          kind,
          all.map(({ path }) => path),
        ),
      ),
    ),
    ...section(
      'Key folders (files)',
      folders.map(({ path, files, role }) => `${path} ${files} ${role}`),
    ),
    ...section('Most imported modules (importing files)', moduleLines(profile.modules)),
    ...listLine('Most imported packages', profile.packages.map(counted)),
  ];
}

function stackLines({ folder, manager, workspaces, commands }: StackSummary): string[] {
  const scope = workspaces > 0 ? `, ${count(workspaces, 'workspace')}` : '';
  return section(
    `Commands${folder === '.' ? '' : ` in ${folder}/`} (${manager}${scope})`,
    Object.entries<string | undefined>(commands).flatMap(([task, run]) =>
      run ? `${task}: ${run}` : [],
    ),
  );
}

/** One line for each folder, which saves repeating it. */
function moduleLines(modules: readonly Tally[]): string[] {
  const shown = modules.filter(({ files }, rank) => files > 1 || rank < ALWAYS_SHOWN);
  return [...groupBy(shown, ({ name }) => [posix.dirname(name)])].flatMap(([folder, inside]) =>
    listLine(
      `${folder}/`,
      inside.map(
        ({ name, files }) => `${folder === '.' ? name : name.slice(folder.length + 1)} ${files}`,
      ),
    ),
  );
}

function counted({ name, files }: Tally): string {
  return `${name} ${files}`;
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${title}:`, ...lines.map((text) => `  ${text}`)] : [];
}
