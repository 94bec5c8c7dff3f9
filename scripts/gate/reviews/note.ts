// The page that a person reads after the gate has let Claude go with problems left.
import { count } from '../../syntax/phrases.ts';
import { printable } from '../../syntax/terminal.ts';
import { summaryOf } from '../message.ts';
import type { Problem } from '../problem.ts';
import type { Hold } from '../records.ts';

export interface Standoff {
  root: string;
  sessionId: string;
  at: string;
  attempts: readonly Hold[];
  problems: readonly Problem[];
  explanation: string;
}

const FORMAT = '<!-- claire gate review, format 1 -->';

const REMEDIES: Record<Problem['kind'], string> = {
  check:
    'Run the check yourself. Mend the code or, if the check is wrong, its entry in claire.yaml.',
  tests:
    'Add a test. If a file needs none, run `claire gate waive <file> --reason "..."`, or list it under `gate.obligations.exclude` in claire.yaml.',
  docs: 'Update the docs. If a change needs none, run `claire gate waive <file> --reason "..."`.',
  task: 'Have the task finished, or delete the marker file if it is done.',
  brief: 'Have the task finished, or end it with `claire task abandon`.',
};

export function noteFor(standoff: Standoff): string {
  const { root, sessionId, at, attempts, problems, explanation } = standoff;
  const kinds = [...new Set(problems.map(({ kind }) => kind))];
  const paragraphs = [
    FORMAT,
    '# Left unresolved',
    `claire sent Claude back ${count(attempts.length, 'time')}, then let it stop.`,
    list([`Project: ${root}`, `Conversation: ${sessionId}`, `Time: ${at}`]),
    '## What is unresolved',
    ...problems.flatMap(({ title, detail }) => [list([title]), detail && indented(detail, 6)]),
    '## Attempts',
    list(attempts.map((hold) => `${hold.at}: ${summaryOf(hold.problems)}`)) || 'None.',
    "## Claude's last explanation",
    explanation ? explanation.replace(/^/gm, '> ') : 'It gave none.',
    '## What to do',
    list(kinds.map((kind) => REMEDIES[kind])),
    'This conversation does not raise these again until their files change.',
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function list(items: string[]): string {
  return items.map((item) => `- ${printable(item)}`).join('\n');
}

function indented(text: string, depth: number): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(depth));
}
