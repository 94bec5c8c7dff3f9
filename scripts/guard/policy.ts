import type { Invocation } from '../syntax/invocations/invocation.ts';
import type { GuardSettings } from '../workspace/config/guard-settings.ts';

/** A Write, Edit or NotebookEdit call. */
export interface FileWrite {
  /** Absolute. */
  path: string;
  /** The whole content for Write, the new text for the others. */
  added: string;
  /** The text that an Edit replaces. */
  removed: string;
}

export interface Place {
  /** Where patterns count from: the folder of the project's `.claude/`. */
  root: string;
  cwd: string;
  home: string;
}

/** One tool call, as a policy sees it. */
export interface Call extends Place {
  /** What a shell command would run on this machine. Empty for a file write. */
  invocations: Invocation[];
  /** What it would run in a container or over ssh. */
  remote: Invocation[];
  write: FileWrite | undefined;
  /** The command is too large to be read in full. */
  isCutShort: boolean;
}

export interface Objection {
  /** Kept for `claire status`. */
  rule: string;
  stance: 'ask' | 'deny';
  /** The consequence, then a safer way. It must not quote text that may hold a credential. */
  reason: string;
}

export type Policy = (call: Call, settings: GuardSettings) => Objection[] | Promise<Objection[]>;
