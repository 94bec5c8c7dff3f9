// A proposal for committing the work tree. Paths are from the working folder, with `/`.

export interface CommitPlan {
  version: 1;
  /** Null when HEAD is detached. */
  branch: string | null;
  /** What git is in the middle of. */
  operation: Operation | null;
  style: MessageStyle;
  /** To run once, before the first group. They unstage files, and leave the work tree alone. */
  prepare: string[];
  /** One commit each, in the order in which to make them. */
  groups: Group[];
  /** In no group. Whether to commit these is for the user to say. */
  heldBack: HeldBack[];
  warnings: string[];
}

export type Operation = 'merge' | 'rebase' | 'cherry-pick' | 'revert' | 'am' | 'bisect';

/** How this repository words its commits. */
export interface MessageStyle {
  /** `type(scope): subject`, `scope: subject`, or a subject alone. */
  format: 'conventional' | 'scoped' | 'plain';
  source: 'configuration' | 'history' | 'default';
  /** Whether the description starts with a capital. */
  capitalized: boolean;
  /** Recent subjects in that format. */
  examples: string[];
}

export interface Group {
  kind: GroupKind;
  /** Why these files go together. */
  reason: string;
  /** A guess from the paths: only reading the diff tells a feature from a fix. */
  type: string;
  scope: string | null;
  /** How the subject starts in the repository's style: `feat(cli): `, `cli: ` or nothing. */
  prefix: string;
  files: PlannedFile[];
  /** For a POSIX shell, in the working folder. */
  commands: {
    /** Shows what the commit will hold, once `stage` has run. */
    diff: string;
    /** Null when the index holds the commit already. */
    stage: string | null;
    /** Lacks only the message: append `-m <message>` or `-F <file>`. An operation has its own. */
    commit: string;
  };
}

export type GroupKind =
  | 'staged'
  | 'operation'
  | 'rename'
  | 'whitespace'
  | 'dependencies'
  | 'submodule'
  | 'build'
  | 'ci'
  | 'source'
  | 'tests'
  | 'docs'
  | 'other';

export interface PlannedFile {
  path: string;
  change: 'added' | 'modified' | 'deleted' | 'renamed';
  /** The old path of a renamed file. */
  from?: string;
  /** Of a file that is staged in part: which part this is. Only such a file is listed twice. */
  part?: 'staged' | 'unstaged';
}

export interface HeldBack extends Omit<PlannedFile, 'change'> {
  reason:
    | 'credential'
    | 'env-file'
    | 'large-file'
    /** Installed packages, caches and the like. A `path` that ends in `/` is a whole folder. */
    | 'by-product'
    | 'conflict'
    | 'nested-repository'
    | 'unreadable'
    /** Taken out of the index with `git rm --cached`, and still on the disk. */
    | 'removed-from-index'
    /** Nothing is wrong with it, but git's operation must be finished first. */
    | 'blocked';
  /** What is wrong and what to do. It never quotes a credential. */
  message: string;
  line?: number;
}
