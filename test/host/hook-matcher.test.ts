import { expect, test } from 'vitest';
import { matcherMatches, regexAlternatives } from '../../scripts/host/hook-matcher.ts';

test.for([
  ['', 'Bash', true],
  ['*', 'Bash', true],
  ['Edit, Write', 'Write', true],
  ['Bash | Write', 'Bash', true],
  ['Bash Write', 'Bash', false],
  ['bash', 'Bash', false],
  ['Edit', 'NotebookEdit', false],
  ['Edit.*', 'NotebookEdit', true],
  ['Task', 'Agent', true],
  ['^Task$', 'Agent', true],
  ['mcp__notes', 'mcp__notes__lookup', false],
  ['mcp__notes__*', 'mcp__notes__lookup', true],
  ['Write, mcp__.*', 'Write', false],
  ['Bash(*)', 'Bash', false],
  ['tool == "Edit" || tool == "Write"', 'Bash', true],
] as const)('matcher %j on the tool %s: %s', ([matcher, tool, matches]) => {
  expect(matcherMatches('PreToolUse', matcher, tool)).toBe(matches);
});

test('an event with nothing to match ignores the matcher', () => {
  expect(matcherMatches('Stop', 'Bash', '')).toBe(true);
});

test('a regex splits only at its top level', () => {
  expect(regexAlternatives('a(b|c)|[|]\\||')).toEqual([
    { text: 'a(b|c)', start: 0 },
    { text: '[|]\\|', start: 7 },
    { text: '', start: 13 },
  ]);
});
