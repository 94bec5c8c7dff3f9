import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { replayIn } from '../support/replay.ts';

test.for([
  ['Bash', { cmd: 'git push -f' }, [expect.stringContaining('does not set "command"')]],
  ['Bash', { command: 'ls', timeout: 5 }, []],
  ['Bash', {}, []],
  ['mcp__github__delete_file', { path: 'a' }, []],
] as const)('notes an input that misses the fields of %s: %j', ([tool, input, notes]) =>
  inProject({}, async (layout) => {
    const replay = await replayIn(layout, { event: 'PreToolUse', tool, input });
    expect(replay.notes).toEqual(notes);
  }),
);
