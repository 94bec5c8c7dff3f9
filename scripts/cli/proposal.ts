// How a command changes the user's files: plan, preview, ask, write.
import { maskedDiff } from '../secrets/masked-diff.ts';
import { printable } from '../syntax/terminal.ts';
import { pathFromCwd } from '../workspace/paths.ts';
import { UserError } from '../workspace/user-error.ts';
import {
  ChangeRefused,
  stageChange,
  type PlannedChange,
} from '../workspace/writing/file-change.ts';
import { writeTogether } from '../workspace/writing/safe-write.ts';
import type { ExitCode } from './command.ts';
import { confirm } from './confirm.ts';
import { causeOf, notify, print, printJson } from './output.ts';

export type Status = 'previewed' | 'written' | 'unchanged';

export interface Proposal {
  /** Written in this order. */
  changes: readonly PlannedChange[];
  /** Writes in place of that, where more is to be done than `changes` show. */
  write?: () => void;
  onWritten?: () => void;
  /** The paragraphs that are shown before the question, each as its lines. */
  preview: string[][];
  outcome(status: Status): string;
  /** The report's fields, besides `version` and `status`. */
  json: object;
}

/** Writes only on `--yes` or a yes at a terminal. A `ChangeRefused` from `plan` is exit code 1. */
export async function propose(
  { yes, format }: { yes: boolean; format: 'text' | 'json' },
  plan: () => Proposal | Promise<Proposal>,
): Promise<ExitCode> {
  try {
    const proposal = await plan();
    if (format === 'json') {
      printJson({ version: 1, status: settle(proposal, yes), ...proposal.json });
      return 0;
    }
    for (const lines of proposal.preview) if (lines.length > 0) print(`${lines.join('\n')}\n\n`);
    const isAgreed = yes || (proposal.changes.length > 0 && (await confirm('Write this?')));
    print(proposal.outcome(settle(proposal, isAgreed)));
    return 0;
  } catch (error) {
    if (!(error instanceof ChangeRefused)) throw error;
    const reason = causeOf(error);
    if (format === 'json') printJson({ version: 1, status: 'refused', reason });
    else notify(`Nothing was written. ${reason}`);
    return 1;
  }
}

export function shown(path: string): string {
  return printable(pathFromCwd(path));
}

export function diffOf(change: PlannedChange): string[] {
  return maskedDiff(shown(change.path), change);
}

export function changeJson(change: PlannedChange): object {
  return {
    path: shown(change.path),
    action: change.after ? (change.before ? 'change' : 'create') : 'delete',
    diff: `${diffOf(change).join('\n')}\n`,
  };
}

function settle({ changes, write, onWritten }: Proposal, isAgreed: boolean): Status {
  if (changes.length === 0) return 'unchanged';
  if (!isAgreed) return 'previewed';
  if (write) write();
  else writeAll(changes);
  onWritten?.();
  return 'written';
}

function writeAll(changes: readonly PlannedChange[]): void {
  const done: string[] = [];
  const attempt = <Result>(change: PlannedChange, step: () => Result): Result => {
    try {
      return step();
    } catch (error) {
      const failure = `Could not ${change.after ? 'write' : 'delete'} ${shown(change.path)}`;
      throw new UserError(
        `${failure}: ${causeOf(error)}. ${done.join(' ') || 'Nothing was changed.'}`,
      );
    }
  };
  writeTogether(
    changes.map((change) => () => {
      const staged = attempt(change, () => stageChange(change));
      const commit = (): void => {
        attempt(change, () => staged.commit());
        done.push(`${change.after ? 'Wrote' : 'Deleted'} ${shown(change.path)}.`);
      };
      return { ...staged, commit };
    }),
  );
}
