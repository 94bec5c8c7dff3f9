// test/e2e/cases.test.ts shows each probe's signs in the real Claude Code. Replays must show the same.
import { expect, test } from 'vitest';
import { filesAsWritten, filesRepaired, loadCases, type Case } from '../../scripts/dev/cases.ts';
import { withLayout } from '../support/layout.ts';
import { signsNotReplayed } from './rehearsal.ts';

/** Cases whose signs do not come from a hook's answer, each with what they come from. */
const INEXPRESSIBLE: Record<string, string> = {
  'agent-field-ignored-in-plugin: Guard in the frontmatter of a plugin agent':
    "an agent's body in the request",
  'hook-env-file-unset: Export from a UserPromptSubmit hook': 'the output of a Bash call',
  'hook-events-not-object: Empty list of hooks in an agent': 'the list of agents',
  'hook-field-invalid: Quoted timeout on a plugin PreToolUse hook': 'the list of commands',
  'hook-if-event: Condition on a failed tool call': 'a Bash call that fails',
  'hook-path-relative: Project that Claude Code returns to after each command':
    'the directory that Claude Code returns to',
};

const nameOf = ({ rule, title }: Case) => `${rule}: ${title}`;
const hookCases = loadCases().filter(
  ({ probe, files, repair }) => probe && /hooks|PreToolUse/.test(JSON.stringify([files, repair])),
);

for (const testCase of hookCases) {
  const { root, probe, repair } = testCase;
  if (!probe || nameOf(testCase) in INEXPRESSIBLE) continue;

  test.concurrent(nameOf(testCase), async ({ expect }) => {
    await withLayout(filesRepaired(testCase), root, async (layout) => {
      expect(await signsNotReplayed(probe, layout), 'the working set-up').toEqual([]);
    });
    if (!repair) return;
    await withLayout(filesAsWritten(testCase), root, async (layout) => {
      expect(await signsNotReplayed(probe, layout), 'the broken set-up').not.toEqual([]);
    });
  });
}

test('every case that is left out exists', () => {
  expect(hookCases.map(nameOf)).toEqual(expect.arrayContaining(Object.keys(INEXPRESSIBLE)));
});
