import { expect, test } from 'vitest';
import { inlineCommandsIn } from '../../scripts/host/inline-shell.ts';

test.for<[string, string[]]>([
  ['State: !`git status`', ['git status']],
  ['```!\nls\npwd\n```', ['\nls\npwd\n']],
  ['```markdown\n!`ls`\n```', ['ls']],
  ['a `` !`ls` `` b', ['ls']],
  ['(!`ls`) x=!`ls` \\!`ls` `!ls`', []],
  ['a `if !` b and `x` c', []],
])('finds the commands in %j', ([body, commands]) => {
  expect(inlineCommandsIn(body, 0).map(({ text }) => text)).toEqual(commands);
});
