// The changes to files that git knows, from one patch.
import { parsePatch, type StructuredPatch } from 'diff';
import { git } from '../../workspace/git/git.ts';
import { groupBy } from '../../workspace/group-by.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { Baseline } from '../baseline.ts';
import { numberedLines, type Change } from './change.ts';
import { lineEndChanges } from './line-ends.ts';

// Unlike `git diff`, the plumbing leaves the index alone and ignores the user's taste in diffs.
const PATCH = [
  'diff-index',
  '--patch',
  '--unified=5',
  '--find-renames',
  '--no-ext-diff',
  '--no-textconv',
  '--ignore-submodules=dirty',
];

const SUBMODULE_LINE = /^[+-]Subproject commit [\da-f]+$/;
const FILE_HEADERS = /(\nindex [^\n]*\n--- [^\n]*)(\n\+\+\+ [^\n]*)/g;

export function trackedChanges({ root, commit }: Baseline): Change[] {
  const tree = commit ?? git(root, ['hash-object', '-t', 'tree', '--stdin'], '')?.trim();
  const patch = tree === undefined ? undefined : git(root, [...PATCH, tree, '--']);
  if (patch === undefined) {
    throw new UserError(
      'git cannot compare the work tree with its history. `git diff HEAD` will say why.',
    );
  }
  // The parser trims these headers. A field after the name saves a space at the name's end.
  const changes = parsePatch(patch.replace(FILE_HEADERS, '$1\t.$2\t.'))
    .filter(({ isGit }) => isGit)
    .map(toChange);
  // A file that became a link, or the reverse, comes as a deletion and an addition.
  return [...groupBy(changes, ({ path }) => [path]).values()].flatMap(
    ([first, second]): Change[] => {
      if (!first || !second) return first ? [first] : [];
      return [{ ...second, status: 'modified', diff: [...first.diff, ...second.diff] }];
    },
  );
}

function toChange(patch: StructuredPatch): Change {
  const { isCreate, isDelete, isRename, isBinary, oldMode, newMode, hunks } = patch;
  const [from = '', to = ''] = [patch.oldFileName, patch.newFileName].map((name) =>
    name?.slice('a/'.length),
  );
  const isSubmodule = hunks[0]?.lines.every((line) => SUBMODULE_LINE.test(line));
  return {
    path: isDelete ? from : to,
    status: isCreate ? 'added' : isDelete ? 'deleted' : isRename ? 'renamed' : 'modified',
    from: isRename ? from : undefined,
    mark: isBinary ? 'binary' : isSubmodule ? 'submodule' : undefined,
    mode: oldMode === undefined ? undefined : newMode,
    lineEnds: isCreate || isDelete ? undefined : lineEndChanges(hunks),
    diff: numberedLines(hunks),
  };
}
