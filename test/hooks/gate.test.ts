import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { claire, inProject } from '../support/cli.ts';
import { conversation } from '../support/hook.ts';
import { AGAIN, CHECK, gated, runs, withCheck } from './gated.ts';

describe('checks', () => {
  test('nothing runs without a matching change, in plan mode, or beside a working subagent', () =>
    withCheck((layout) => {
      const chat = conversation(layout);
      chat.write('notes.md', 'text');
      expect(chat.stop()).toEqual({});
      chat.write('src/a.js', 'bad');
      expect(chat.stop({ permission_mode: 'plan' })).toEqual({});
      expect(chat.stop({ background_tasks: [{ type: 'subagent', status: 'running' }] })).toEqual(
        {},
      );
      expect(runs(layout)).toBe(0);
      expect(chat.stop().decision).toBe('block');
    }));

  test('a pass is remembered until a matching file changes', () =>
    withCheck((layout) => {
      const chat = conversation(layout);
      chat.write('src/a.js', 'good');
      expect(chat.stop()).toEqual({});
      chat.write('notes.md', 'text');
      chat.stop();
      expect(runs(layout)).toBe(1);
      chat.write('src/a.js', 'good again');
      chat.stop();
      expect(runs(layout)).toBe(2);
    }));

  test('one that times out or cannot start is told to the user once, and blocks nothing', () =>
    gated(
      '{ checks: [{ name: slow, run: sleep 60, timeout: 0.2 }, { name: gone, run: no-such-tool }] }',
      (layout) => {
        const chat = conversation(layout);
        chat.write('a.js', 'text');
        const { decision, systemMessage } = chat.stop();
        expect(decision).toBeUndefined();
        expect(systemMessage).toMatch(/"slow" timed out.*"gone" could not start/s);
        expect(chat.stop()).toEqual({});
        expect(claire(layout, 'status').stdout).toMatch(/gate +undecided/);
      },
    ));

  test('a changed command waits for approval, and then runs', () =>
    withCheck((layout) => {
      const changed = `gate: { checks: [${CHECK.replace('grep', 'grep -i')}] }`;
      writeFileSync(join(layout.project, '.claude/claire.yaml'), changed);
      const chat = conversation(layout);
      chat.write('src/a.js', 'bad');
      expect(chat.stop().systemMessage).toContain('claire trust');
      expect(chat.stop()).toEqual({});
      expect(runs(layout)).toBe(0);
      claire(layout, 'trust', '--yes');
      expect(chat.stop().decision).toBe('block');
    }));
});

describe('the task marker', () => {
  test('blocks with its text while it exists, with no claire.yaml', () =>
    inProject({ '.claude/incomplete-task': 'Migrate the users table.' }, (layout) => {
      const chat = conversation(layout);
      expect(chat.stop().reason).toContain('Migrate the users table.');
      rmSync(join(layout.project, '.claude/incomplete-task'));
      expect(chat.stop(AGAIN)).toEqual({});
    }));

  test('rests after the valve, until its text changes', () =>
    inProject({ '.claude/incomplete-task': '' }, (layout) => {
      const chat = conversation(layout);
      const decisions = [{}, AGAIN, AGAIN, {}].map((fields) => chat.stop(fields).decision);
      expect(decisions).toEqual(['block', 'block', undefined, undefined]);
      chat.write('.claude/incomplete-task', 'More.');
      expect(chat.stop().reason).toContain('More.');
    }));

  test('cannot be a link to a file outside the project', () =>
    inProject({ '.claude/keep': '', '~/private': 'Not for the model.' }, (layout) => {
      symlinkSync(join(layout.home, 'private'), join(layout.project, '.claude/incomplete-task'));
      expect(conversation(layout).stop()).toEqual({});
    }));
});
