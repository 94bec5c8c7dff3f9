import type { Component } from '../../../workspace/discovery/setup.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import {
  codeBlockAt,
  isInSample,
  matchesIn,
  inlinePartsIn,
  teachesAuthoring,
  type BodyMatch,
} from '../../subjects/bodies.ts';
import { prompts } from '../../subjects/documents.ts';

const PROGRAM =
  '(?:git|gh|ls|cat|echo|date|pwd|find|grep|head|tail|wc|tree|npm|npx|pnpm|yarn|node|python3?|uv|bash|sh|make|cargo|go|docker|kubectl|curl|jq|\\./[\\w./-]+|"?\\$\\{CLAUDE_\\w+\\}[\\w./"-]+)';
const COMMAND = `(${PROGRAM}(?: [^\`\\r\\n]*)?)`;
/** Advice to the user, who can run a command by typing "!" at the prompt. */
const ADVICE =
  /\b(type|typing|run|running|use|using|enter|prefix|with|via|e\.g\.|like|not) $|\b(type|enter): $/i;

interface Misspelling {
  pattern: RegExp;
  cause: string;
  correct: (command: string) => string;
}

const inline = (command: string): string => `!\`${command}\``;

const MISSPELLINGS: Misspelling[] = [
  {
    pattern: new RegExp(`(?<=^|\\s)\`!${COMMAND}\``, 'g'),
    cause: 'the "!" belongs before the backticks',
    correct: inline,
  },
  {
    pattern: new RegExp(`(?<=^|\\s)! \`${COMMAND}\``, 'g'),
    cause: 'no space may follow the "!"',
    correct: inline,
  },
  {
    pattern: new RegExp(`(?<=^|: |^- )!${COMMAND}(?=\\r?$)`, 'gm'),
    cause: 'it needs backticks after the "!"',
    correct: inline,
  },
  {
    pattern: new RegExp(`(?<=[(\\[=:"'|/>]|\\*)!\`${COMMAND}\``, 'g'),
    cause: 'the "!" has to follow a space or start the line',
    correct: (command) => ` ${inline(command)}`,
  },
  {
    pattern: /^```(?:bash ?| )!(?=\r?$)/gm,
    cause: 'the "!" has to follow the backticks at once',
    correct: () => '```!',
  },
];

export default defineRule({
  id: 'inline-shell-literal',
  severity: 'warning',
  loses: 'detail',
  summary: 'An inline command is written in a way that does not run.',
  reason:
    'A command runs only as "!" and then the command in backticks, at the start of a line or ' +
    'after white space. Any other form reaches the model as text, without its output.',
  on: prompts,
  check(component, { report }) {
    const { file } = component;
    if (!file.text.includes('!')) return;
    for (const { pattern, cause, correct } of MISSPELLINGS) {
      for (const match of matchesIn(component, pattern)) {
        if (isOnlyShown(match, component)) continue;
        report({
          file,
          at: match.span,
          message: `This command is not run: ${cause}.`,
          // Claude runs a numbered step itself, and in its turn.
          severity: /^\s*\d+\. /.test(match.before) ? 'suggestion' : undefined,
          // It makes a command run that did not before.
          fix: unsafe(replace(file, match.span, correct(match.groups[0] ?? ''))),
        });
      }
    }
  },
});

function isOnlyShown({ span, before }: BodyMatch, component: Component): boolean {
  if (ADVICE.test(before) || teachesAuthoring(component) || isInSample(component, span))
    return true;
  if (/^(py|ipy|jupyter|gitignore)/.test(codeBlockAt(component, span)?.language ?? '')) return true;
  return inlinePartsIn(component).codeSpans.some(
    ({ start, end }) => start < span.start && span.start < end,
  );
}
