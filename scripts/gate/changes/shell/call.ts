/** What a command line gives away of its writes. Paths are absolute, with their links resolved. */
export interface Intent {
  /** The files and folders that it plainly writes, as by `>`, `mv` or `sed -i`. */
  targets: string[];
  /** No part of it can write anything else. */
  writesOnlyTargets: boolean;
  /** The files that it hands to programs whose doings are unknown. */
  mentioned: string[];
  /** Which of the other changes git brought in: none, those that match the index, or all. */
  broughtIn: 'none' | 'clean' | 'all';
}

export interface ShellCall extends Intent {
  /** When the command began. */
  since: number;
  /** Set where `since` is a generous guess. A file that is not named must be written after this. */
  likelySince?: number;
}
