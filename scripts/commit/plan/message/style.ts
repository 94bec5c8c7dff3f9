import type { CommitConvention } from '../../../workspace/commit-convention/convention.ts';
import type { MessageStyle } from '../plan.ts';
import { commonest } from './habits.ts';
import type { PastCommit } from './history.ts';

/** Fewer commits show no habit, and older ones may show one that was given up. */
const MIN_COMMITS = 3;
const MAX_COMMITS = 50;
const EXAMPLES = 5;

export function styleOf(
  history: PastCommit[],
  { convention, isConfigured }: CommitConvention,
): MessageStyle {
  const recent = history.slice(0, MAX_COMMITS);
  const isRequired = isConfigured && convention.conventional;
  const habit =
    recent.length < MIN_COMMITS ? undefined : commonest(recent.map(({ format }) => format));
  const format = isRequired ? 'conventional' : (habit ?? (isConfigured ? 'plain' : 'conventional'));

  const alike = recent.filter((commit) => commit.format === format);
  const capitals = alike.filter(({ description }) => /^\p{Lu}/u.test(description));
  return {
    format,
    source: isRequired ? 'configuration' : habit ? 'history' : 'default',
    capitalized: (!isRequired || convention.allowCapital) && capitals.length * 2 > alike.length,
    examples: alike.slice(0, EXAMPLES).map(({ subject }) => subject),
  };
}
