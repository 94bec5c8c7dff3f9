import { recurringFiles, reviewsIn, type Review } from '../../../gate/reviews/reviews.ts';
import { count } from '../../../syntax/phrases.ts';
import { printable } from '../../../syntax/terminal.ts';
import { loadSettings } from '../../../workspace/config/load-settings.ts';
import { defineCommand, FORMAT_FLAG, type ExitCode } from '../../command.ts';
import { localTime, print, printJson } from '../../output.ts';

const MAX_PROBLEMS = 5;

export default defineCommand({
  name: 'gate reviews',
  operands: '',
  maxOperands: 0,
  summary: 'Lists the notes on what the gate let go, and proposes exclusions.',
  flags: { format: FORMAT_FLAG },
  examples: ['claire gate reviews'],
  async run(_, { format }): Promise<ExitCode> {
    const { root, gate } = await loadSettings(process.cwd());
    const reviews = reviewsIn(root);
    const proposedExclusions = recurringFiles(root, reviews, gate.obligations.exclude);
    if (format === 'json') printJson({ version: 1, reviews, proposedExclusions });
    else if (reviews.length === 0) print('The gate has left no review note for this project.\n');
    else print([...reviews.map(describeReview), describeProposal(proposedExclusions)].join('\n'));
    return 0;
  },
});

function describeReview({ at, attempts, problems, note }: Review): string {
  const more = problems.length - MAX_PROBLEMS;
  const lines = [
    `${localTime(at)}, after ${count(attempts, 'block')}:`,
    ...problems.slice(0, MAX_PROBLEMS).map(({ title }) => `  ${title}`),
    ...(more > 0 ? [`  and ${more} more`] : []),
    `  ${note}`,
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

function describeProposal(files: ReturnType<typeof recurringFiles>): string {
  if (files.length === 0) return 'To dismiss a note, delete it.\n';
  return [
    'These files keep coming back. If they should owe nothing, add them to claire.yaml:',
    '',
    'gate:',
    '  obligations:',
    '    exclude:',
    ...files.map(({ pattern, notes }) =>
      printable(`      - ${JSON.stringify(pattern)} # ${notes} notes`),
    ),
    '',
  ].join('\n');
}
