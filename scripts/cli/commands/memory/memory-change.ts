// What `memory init`, `memory move` and `memory add` share.
import type { MemoryPlan } from '../../../memory/plan.ts';
import { printable } from '../../../syntax/terminal.ts';
import { changeJson, diffOf, shown, type Proposal } from '../../proposal.ts';

export const PATHS_FLAG = {
  type: 'list',
  value: 'pattern',
  help: 'Load it only when Claude works on these files. Put the pattern in quotes.',
} as const;

/** `done` stands before the file's name once it is written. */
export function proposalFor({ changes, path, notes }: MemoryPlan, done: string): Proposal {
  const outcomes = {
    previewed: 'Nothing was written. To write it, run the same command with --yes.',
    written: `${done} ${shown(path)}.`,
    unchanged: `There is nothing to change: it is in ${shown(path)}.`,
  };
  return {
    changes,
    preview: [...changes.map(diffOf), notes.map(printable)],
    outcome: (status) => `${outcomes[status]}\n`,
    json: { path: shown(path), files: changes.map(changeJson), notes },
  };
}
