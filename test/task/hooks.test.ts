import { describe, expect, test } from 'vitest';
import { conversation } from '../support/hook.ts';
import { CRITERION, edit, inShop, START, taskCommands } from './support.ts';

const COMPACTED = { hook_event_name: 'SessionStart', source: 'compact' };

describe('the gate', () => {
  test('holds its own conversation twice, and then rests until a file changes', () =>
    inShop(async (layout) => {
      await taskCommands(layout, 'one').run(...START);
      const { stop } = conversation(layout, 'one');
      expect(conversation(layout, 'two').stop()).toEqual({});
      expect(stop().reason).toContain(CRITERION);
      expect(stop().decision).toBe('block');
      expect(stop().systemMessage).toContain('Review note');
      expect(stop()).toEqual({});
      edit(layout, 'cart.js', 'changed\n');
      expect(stop().decision).toBe('block');
    }));

  test.each([
    ['an answer', ['ask', 'Which currency?'], 'Which currency?'],
    ['approval', ['verdict', 'PASS'], 'waits for your approval'],
  ])('lets Claude wait for %s, until the next edit', (_, args, notice) =>
    inShop(async (layout) => {
      const { run } = taskCommands(layout, 'one');
      const { stop } = conversation(layout);
      await run(...START);
      edit(layout, 'total.js', 'a\n');
      await run(...args);
      const { decision, systemMessage } = stop();
      expect(decision).toBeUndefined();
      for (const part of [CRITERION, '1 file, +1 -0', notice])
        expect(systemMessage).toContain(part);
      edit(layout, 'total.js', 'b\n');
      expect(stop().decision).toBe('block');
    }),
  );

  test("a shell's task holds the first conversation alone, until it is abandoned", () =>
    inShop(async (layout) => {
      const shell = taskCommands(layout);
      await shell.run(...START);
      expect(conversation(layout, 'one').stop().decision).toBe('block');
      expect(conversation(layout, 'two').stop()).toEqual({});
      await shell.run('abandon');
      expect(conversation(layout, 'one').stop()).toEqual({});
    }));
});

test('a commit asks the user while the task is open', () =>
  inShop(async (layout) => {
    const { run } = taskCommands(layout, 'one');
    const stanceOn = (command: string, sessionId = 'one') =>
      conversation(layout, sessionId).before('Bash', { command }).hookSpecificOutput
        ?.permissionDecision;
    await run(...START);
    expect(stanceOn('git add . && git commit -m x')).toBe('ask');
    for (const other of ['echo git commit', 'git commit --dry-run', 'git -C ../other commit'])
      expect([other, stanceOn(other)]).toEqual([other, undefined]);
    expect(stanceOn('git commit', 'two')).toBeUndefined();
    await run('verdict', 'PASS');
    await run('done', '--yes');
    expect(stanceOn('git commit')).toBeUndefined();
  }));

test('the largest task comes back after compaction within the bound, with its whole brief', () =>
  inShop(async (layout) => {
    const { run } = taskCommands(layout, 'one');
    const criteria = Array.from({ length: 30 }, (_, n) => `${n} ${'word '.repeat(25)}end`);
    await run('start', 'Large', ...criteria.flatMap((text) => ['--criterion', text]));
    await run('verdict', 'FAIL', '--reason', 'why '.repeat(2000));
    for (let n = 0; n < 21; n++) await run('note', `${n}`.padEnd(40, 's'), '🙂 '.repeat(2000));
    await run('note', 'short', 'This one is kept whole.');

    const { send } = conversation(layout);
    const recap = send(COMPACTED).hookSpecificOutput?.additionalContext ?? '';
    expect(recap.length).toBeLessThanOrEqual(9000);
    for (const part of [...criteria, 'This one is kept whole.', '2 older sections'])
      expect(recap).toContain(part);
    expect(send({ ...COMPACTED, agent_id: 'reviewer' })).toEqual({});
    expect(conversation(layout, 'two').send(COMPACTED)).toEqual({});
  }));
