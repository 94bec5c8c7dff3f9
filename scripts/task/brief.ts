import { UserError } from '../workspace/user-error.ts';
import type { Brief } from '../workspace/task/records.ts';
import { storableLine } from './storable.ts';

/** So that the whole brief always fits in what is given back after compaction. */
const MAX_LENGTH = 4000;
const MAX_ITEMS = 30;

/** Each part on one line, with no repeats. Throws if it is not fit to check against. */
export function checkedBrief(written: Brief): Brief {
  const brief = {
    outcome: storableLine(written.outcome),
    criteria: linesOf(written.criteria),
    outOfScope: linesOf(written.outOfScope),
  };
  if (brief.outcome === '') throw new UserError('Say what the outcome is, in one sentence.');
  if (brief.criteria.length === 0) {
    throw new UserError(
      'Say how the outcome can be checked, with at least one --criterion, such as --criterion "npm test passes".',
    );
  }
  const items = [...brief.criteria, ...brief.outOfScope];
  if (items.length > MAX_ITEMS || [brief.outcome, ...items].join('').length > MAX_LENGTH) {
    throw new UserError(
      `A brief holds ${MAX_ITEMS} items and ${MAX_LENGTH} characters at most. Split the task, or put detail in \`claire task note\`.`,
    );
  }
  return brief;
}

function linesOf(texts: string[]): string[] {
  return [...new Set(texts.map(storableLine))].filter((line) => line !== '');
}
