import type { Argument, Supplier } from './invocation.ts';

/** What one program starts: another program, or a script. */
export interface Start {
  words?: Argument[];
  script?: string;
  /** `$0`, `$1` and so on, for a script that gets a new shell. */
  parameters?: string[];
  /** Present only where the folder changes. */
  cwd?: string | undefined;
  env?: Record<string, string>;
  supplier?: Supplier;
  inSameShell?: boolean;
  usesUpStdin?: boolean;
  remote?: boolean;
}

/** The script that `eval` or `ssh` makes of its arguments. */
export function joinedScript(args: readonly Argument[]): string {
  return args.map(({ text }) => text).join(' ');
}
