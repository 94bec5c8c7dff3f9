// What is uncommitted, from `git status --porcelain=v2`. Unlike `git diff`, that leaves the index alone.
import { nameFromBytes } from '../../syntax/file-name.ts';
import { UserError } from '../user-error.ts';
import { gitBytes, nulSeparated } from './git.ts';

export interface StatusEntry {
  /** From the top of the work tree, with `/`. A nested repository ends in `/`. */
  path: string;
  kind: 'tracked' | 'unmerged' | 'untracked';
  /** The index against HEAD, as git's letter: M, T, A, D, R, C or U, and `.` for no change. */
  staged: string;
  /** The work tree against the index, likewise. */
  unstaged: string;
  /** The old path of a rename or a copy that git has seen. */
  from?: string;
  isSubmodule: boolean;
  /** Of a tracked entry. After a rename, the earlier ones are those of `from`. */
  stored?: { head: StoredFile; index: StoredFile; workMode: string };
}

/** Where there is no file, both are all zeros. */
export interface StoredFile {
  mode: string;
  id: string;
}

export interface Status {
  /** Undefined before the first commit. */
  head: string | undefined;
  /** Undefined when HEAD is detached. */
  branch: string | undefined;
  entries: StatusEntry[];
}

export const UNREADABLE_REPOSITORY = 'git cannot read this repository. `git status` will say why.';

const STATUS = [
  'status',
  '--porcelain=v2',
  '-z',
  '--branch',
  '--no-ahead-behind',
  '--renames',
  '--untracked-files=all',
  // To see inside a submodule, git would run the filters of that repository.
  '--ignore-submodules=dirty',
];

/** By a record's first character: ordinary, renamed or copied, unmerged. */
const FIELDS_BEFORE_PATH: Partial<Record<string, number>> = { '1': 8, '2': 9, u: 10 };

/** `root` is the top of a work tree. */
export function gitStatus(root: string): Status {
  const output = gitBytes(root, STATUS);
  if (output === undefined) {
    throw new UserError(UNREADABLE_REPOSITORY);
  }
  const headers = new Map<string, string>();
  const entries: StatusEntry[] = [];
  const records = nulSeparated(nameFromBytes(output)).values();
  for (const record of records) {
    const fields = record.split(' ');
    const [type = '', key = '', value = ''] = fields;
    if (type === '#') headers.set(key, value);
    else if (type === '?') entries.push(untracked(record.slice('? '.length)));
    else if (type === '2') entries.push({ ...known(fields), from: String(records.next().value) });
    else if (FIELDS_BEFORE_PATH[type]) entries.push(known(fields));
  }
  const [head, branch] = [headers.get('branch.oid'), headers.get('branch.head')];
  return {
    head: head === '(initial)' ? undefined : head,
    branch: branch === '(detached)' ? undefined : branch,
    entries,
  };
}

function untracked(path: string): StatusEntry {
  return { path, kind: 'untracked', staged: '.', unstaged: 'A', isSubmodule: false };
}

function known(fields: string[]): StatusEntry {
  const [type = '', letters = '', submodule = ''] = fields;
  return {
    path: fields.slice(FIELDS_BEFORE_PATH[type]).join(' '),
    kind: type === 'u' ? 'unmerged' : 'tracked',
    staged: letters.charAt(0),
    unstaged: letters.charAt(1),
    isSubmodule: submodule.startsWith('S'),
    ...(type !== 'u' && { stored: storedIn(fields.slice(3)) }),
  };
}

function storedIn(fields: string[]): NonNullable<StatusEntry['stored']> {
  const [headMode = '', indexMode = '', workMode = '', headId = '', indexId = ''] = fields;
  return {
    head: { mode: headMode, id: headId },
    index: { mode: indexMode, id: indexId },
    workMode,
  };
}
