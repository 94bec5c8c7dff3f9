import { existsSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { claire, inProject } from '../support/cli.ts';
import { conversation } from '../support/hook.ts';
import { withInventedValues } from '../support/invented.ts';
import type { Layout } from '../support/layout.ts';

const AGAIN = { stop_hook_active: true };

/** It logs each run outside the project, and fails with what src/a.js holds unless that is "good". */
const CHECK = `{ name: test, when: ["src/*.{js,ts}"], run: 'echo >> ~/runs; grep -q good src/a.js || { cat src/a.js; exit 1; }' }`;

function gated<Result>(gate: string, use: (layout: Layout) => Result) {
  return inProject({ '.claude/claire.yaml': `gate: ${gate}\n` }, (layout) => {
    expect(claire(layout, 'trust', '--yes').status).toBe(0);
    return use(layout);
  });
}

const withCheck = <Result>(use: (layout: Layout) => Result) => gated(`{ checks: [${CHECK}] }`, use);

function runs({ home }: Layout) {
  return existsSync(join(home, 'runs')) ? statSync(join(home, 'runs')).size : 0;
}

const noteIn = (message = '') => readFileSync(/Review note: (.*)/.exec(message)?.[1] ?? '', 'utf8');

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

describe('the escape valve', () => {
  test('the same failure blocks twice, leaves a note, and rests until its files change', () =>
    withCheck((layout) => {
      const token = withInventedValues('ghp_{{random:36}}');
      const chat = conversation(layout);
      chat.write('src/a.js', `failed in 12 ms with ${token}`);
      expect(chat.stop().reason).toMatch(/"test" failed.*\nfailed in 12 ms with \*+\n/);
      chat.write('src/a.js', `failed in 140 ms with ${token}`);
      expect(chat.stop(AGAIN).reason).toContain('hands what is left to the user');

      const released = chat.stop({ ...AGAIN, last_assistant_message: `It rejects ${token}.` });
      expect(released.decision).toBeUndefined();
      const note = noteIn(released.systemMessage);
      expect(note).toMatch(/back 2 times.*failed in 140 ms.*> It rejects \*+.*## What to do/s);
      expect(note).not.toContain(token.slice(4));

      expect(chat.stop()).toEqual({});
      expect(runs(layout)).toBe(3);
      chat.write('src/a.js', `failed in 9 ms with ${token}`);
      expect(chat.stop().decision).toBe('block');
    }));

  test('changing problems hold a turn five times, whichever hook raises them', () =>
    withCheck((layout) => {
      const chat = conversation(layout);
      chat.write('.claude/settings.local.json', '{');
      const holds = ['a', 'b', 'c', 'd', 'e', 'f'].map((letter, index) => {
        if (index === 1) chat.write('.claude/settings.local.json', '{}');
        if (index === 5) chat.write('.mcp.json', '{');
        if (index > 0) chat.write('src/a.js', `fault ${letter}`);
        return chat.stop({ prompt_id: 'first' }).decision;
      });
      expect(holds).toEqual([...Array<string>(5).fill('block'), undefined]);
      chat.write('src/a.js', 'fault g');
      expect(chat.stop({ prompt_id: 'second' }).decision).toBe('block');
    }));

  test('a failure that was mended has its chances anew', () =>
    gated(`{ checks: [${CHECK}], maxBlocks: 1 }`, (layout) => {
      const chat = conversation(layout);
      const decisions = ['bad', 'good', 'bad'].map((text) => {
        chat.write('src/a.js', text);
        return chat.stop().decision;
      });
      expect(decisions).toEqual(['block', undefined, 'block']);
    }));

  test('a check that is deleted while it fails does not pass in silence', () =>
    withCheck((layout) => {
      const chat = conversation(layout);
      chat.write('src/a.js', 'bad');
      chat.stop();
      chat.write('.claude/claire.yaml', 'gate:');
      expect(chat.stop(AGAIN).systemMessage).toMatch(/settings changed.*"test" failed/);
    }));

  test('all problems come in one message', () =>
    gated(`{ checks: [${CHECK}], obligations: { tests: true, docs: true } }`, (layout) => {
      const chat = conversation(layout);
      chat.write('src/a.js', 'export const bad = () => 1;');
      chat.write('.claude/incomplete-task', 'Wire the button.');
      expect(chat.stop().reason).toMatch(
        /"test" failed.*no related test.*- src\/a.js.*no related doc.*gate waive.*Wire the button/s,
      );
    }));

  test('reviews proposes to exclude a file that keeps coming back, until it is', () =>
    gated('{ obligations: { tests: true }, maxBlocks: 0 }', (layout) => {
      const chat = conversation(layout);
      const proposal = () => /^gate:.*/ms.exec(claire(layout, 'gate', 'reviews').stdout)?.[0];
      chat.write('app/[id].js', 'export const one = () => 1;');
      chat.stop();
      expect(proposal()).toBeUndefined();
      chat.write('app/[id].js', 'export const two = () => 2;');
      chat.stop();
      const proposed = proposal() ?? '';
      expect(proposed).toContain('# 2 notes');
      writeFileSync(join(layout.project, '.claude/claire.yaml'), proposed);
      expect(proposal()).toBeUndefined();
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
