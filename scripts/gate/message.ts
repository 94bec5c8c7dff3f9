// What Claude reads when it is sent back: every problem, and the way past each.
import { series } from '../syntax/phrases.ts';
import { printable } from '../syntax/terminal.ts';
import type { Problem } from './problem.ts';

const MAX_FILES = 20;
const MAX_RELATED = 2;

/** Only so many checks show their output, which keeps the message bounded. */
const MAX_DETAILED = 4;

const OBLIGATIONS = {
  tests: 'These files changed, and no related test was changed or run. Write one, or run it:',
  docs: 'These files changed, and no related doc was updated:',
};

export function holdMessage(problems: readonly Problem[], isLastHold: boolean): string {
  const ofKind = (kind: Problem['kind']): Problem[] =>
    problems.filter((problem) => problem.kind === kind);
  const owesSomething = problems.some(({ kind }) => kind in OBLIGATIONS);
  return [
    'claire: the work is not finished.',
    ...ofKind('check').map((problem, index) => describe(problem, index < MAX_DETAILED)),
    describeOwed(OBLIGATIONS.tests, ofKind('tests')),
    describeOwed(OBLIGATIONS.docs, ofKind('docs')),
    owesSomething &&
      'Where that does not apply to a file, say why: `claire gate waive <file> --reason "..."`.',
    ...ofKind('task').map((task) => `${describe(task, true)}\nFinish it, then delete that file.`),
    ...ofKind('brief').map((task) => describe(task, true)),
    'If you cannot resolve something, or it is not your doing, explain that and stop again. ' +
      (isLastHold
        ? 'claire then hands what is left to the user.'
        : 'claire asks a few times at most, then hands it to the user.'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function describe({ title, detail }: Problem, withDetail: boolean): string {
  const sentence = title.charAt(0).toUpperCase() + title.slice(1);
  return withDetail && detail ? `${sentence}:\n${detail}` : `${sentence}.`;
}

function describeOwed(heading: string, owed: Problem[]): string | undefined {
  if (owed.length === 0) return undefined;
  const lines = owed.slice(0, MAX_FILES).map(({ subject, related }) => {
    const places = related.map((file) => (file === subject ? 'the tests inside it' : file));
    const hint = places.length > 0 ? ` (see ${series(places.slice(0, MAX_RELATED))})` : '';
    return printable(`- ${subject}${hint}`);
  });
  const more = owed.length > MAX_FILES ? [`- and ${owed.length - MAX_FILES} more`] : [];
  return [heading, ...lines, ...more].join('\n');
}

/** The problems in one line, for the user. */
export function summaryOf(problems: readonly Pick<Problem, 'title'>[]): string {
  const titles = problems.slice(0, 3).map(({ title }) => title);
  const more = problems.length - titles.length;
  return [...titles, ...(more > 0 ? [`and ${more} more`] : [])].join('; ');
}
