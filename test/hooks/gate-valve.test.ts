import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { claire } from '../support/cli.ts';
import { conversation } from '../support/hook.ts';
import { withInventedValues } from '../support/invented.ts';
import { AGAIN, CHECK, gated, runs, withCheck } from './gated.ts';

const noteIn = (message = '') => readFileSync(/Review note: (.*)/.exec(message)?.[1] ?? '', 'utf8');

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
