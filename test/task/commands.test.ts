import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { commitAll, git } from '../support/git.ts';
import { claireInProcess } from '../support/in-process.ts';
import { invented } from '../support/invented.ts';
import { CRITERION, edit, inShop, START, taskCommands } from './support.ts';

describe('bad input', () => {
  test.each([
    [['start', '--criterion', 'x'], 'Say what the outcome is'],
    [['start', 'x', '--criterion', ' '], 'at least one --criterion'],
    [['start', 'x', '--criterion', 'long '.repeat(900)], '4000 characters at most'],
    [['note', 'plan', 'x'], 'No task is open'],
    [['show', '--task', '../x'], 'There is no task'],
  ])('%#: is told in one line', (args, message) =>
    inProject({}, async (layout) => {
      const { status, stderr } = await taskCommands(layout).run(...args);
      expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    }),
  );
});

describe('rounds', () => {
  test('FAIL goes to execution, REVISE to the plan, and the third to the user', () =>
    inShop(async (layout) => {
      const { run, report } = taskCommands(layout);
      const steps = [
        [START, 'execute'],
        [['verdict', 'FAIL'], 'execute'],
        [['verdict', 'revise'], 'plan'],
        [['revise', '--criterion', 'Totals are in cents'], 'execute'],
        [['ask', 'Which currency?'], 'question'],
        [['note', 'plan', 'Wait.'], 'question'],
        [['resume'], 'execute'],
        [['verdict', 'FAIL'], 'decision'],
        [['resume'], 'execute'],
        [['verdict', 'PASS'], 'approval'],
        [['revise', 'Carts have a total'], 'approval'],
        [['revise', 'Carts have a price'], 'validate'],
      ] as const;
      for (const [args, phase] of steps) {
        await run(...args);
        expect([args, (await report())?.phase]).toEqual([args, phase]);
      }
      expect(await report()).toMatchObject({
        brief: { outcome: 'Carts have a price', criteria: ['Totals are in cents'] },
        roundsLeft: 3,
      });
      const { stdout } = await claireInProcess(layout, 'status');
      expect(stdout).toContain('1 PASS, 2 FAIL, 1 REVISE in 4 rounds');
    }));

  test('after task.maxRounds the user may accept the work as it is', () =>
    inShop(
      async (layout) => {
        const { run } = taskCommands(layout);
        await run(...START);
        expect((await run('done', '--yes')).status).toBe(1);
        expect((await run('verdict', 'FAIL')).stdout).toContain('the user decides');
        expect((await run('done', '--yes')).stdout).toMatch(/last verdict is FAIL.*is done/s);
      },
      { '.claude/claire.yaml': 'task: { maxRounds: 1 }' },
    ));

  const met = { criterion: CRITERION, met: true, evidence: 'Ran it.' };
  const beyond = { file: 'cart.js', line: 9, severity: 'warning', message: 'Slow.' };
  test.each([
    ['a sound verdict', { criteria: [met] }, 0],
    ['a criterion that is not judged', {}, 1],
    ['a PASS with an unmet criterion', { criteria: [{ ...met, met: false }] }, 1],
    ['a line that does not exist', { criteria: [met], findings: [beyond] }, 1],
  ])("the reviewer's JSON: %s", (_, fields, status) =>
    inShop(async (layout) => {
      const { run, report } = taskCommands(layout);
      await run(...START);
      edit(layout, '../v.json', JSON.stringify({ verdict: 'PASS', summary: 'Fine.', ...fields }));
      expect((await run('verdict', '../v.json')).status).toBe(status);
      expect((await report())?.rounds).toBe(1 - status);
    }),
  );
});

describe('the ending', () => {
  test('shows everything, waits for approval, and commits nothing', () =>
    inShop(async (layout) => {
      const { run, report } = taskCommands(layout);
      edit(layout, 'draft.txt', 'From before.\n');
      await run(...START);
      edit(layout, 'cart.js', 'one\n2\n3\n');
      edit(layout, 'new one.js', 'a\nb');
      rmSync(join(layout.project, 'old.js'));
      await run('note', 'proposal', 'Sum the lines.');
      await run('note', 'Risk', 'Rounding.');
      await run('verdict', 'PASS');

      const { stdout } = await run('done');
      expect(stdout).toMatch(
        /Sum the lines.*3 files, \+4 -2.*PASS in round 1, by hand\n.*Deleted: old\.js.*Rounding.*stays open/s,
      );
      expect(stdout).not.toContain('draft.txt');
      await run('done', '--yes');
      expect(await report()).toBeNull();
      expect(git(layout.project, 'rev-list', '--count', 'HEAD')).toBe('1\n');
    }));

  test.each([
    ['with commits', true],
    ['before the first commit', false],
  ])('an edit makes a PASS stale, and a commit does not: %s', (_, hasCommit) =>
    inProject({ 'cart.js': 'one\n' }, async (layout) => {
      const { run, report } = taskCommands(layout);
      if (hasCommit) commitAll(layout.project);
      else git(layout.project, 'init', '--quiet');
      await run(...START);
      edit(layout, 'total.js', 'a\n');
      await run('verdict', 'PASS');
      commitAll(layout.project);
      expect(await report()).toMatchObject({
        phase: 'approval',
        changes: [{ path: 'total.js', added: 1 }],
      });
      edit(layout, 'total.js', 'b\n');
      expect((await run('done')).stdout).toContain('The PASS is stale');
    }),
  );

  test('without git it says what it cannot know', () =>
    inProject({}, async (layout) => {
      rmSync(join(layout.project, '.git'), { recursive: true });
      const { run } = taskCommands(layout);
      expect((await run(...START)).stdout).toContain('the user then gives the verdict');
      await run('verdict', 'PASS');
      expect((await run('done', '--yes')).stdout).toMatch(/Without git.*is done/s);
    }));
});

describe('the scratchpad', () => {
  test('keeps the newest 20 sections in view, and the others within reach', () =>
    inProject({}, async (layout) => {
      const { run } = taskCommands(layout);
      await run(...START);
      for (let n = 1; n <= 22; n++) await run('note', `s${n}`, `text ${n}.`);
      await run('note', 's1', 'again');
      await run('note', 's22', '--replace', 'anew');
      const { stdout } = await run('show');
      expect(stdout).toMatch(/## s22\nanew\n\n## s1\ntext 1\.\nagain\n.*2 older sections/s);
      expect(stdout).not.toMatch(/text [23]\./);
      expect((await run('show', 's2')).stdout).toBe('text 2.\n');
      expect((await run('show', '--archive')).stdout).toContain('text 3.');
    }));

  test('shows no credential and no control character', () =>
    inProject({}, async (layout) => {
      const { run } = taskCommands(layout);
      const text = `ghp_${invented(36)} \x1b[2J`;
      await run('start', text, '--criterion', text);
      await run('note', 'login', text);
      await run('verdict', 'FAIL', '--reason', text);
      const { stdout } = await run('show');
      expect(stdout).toContain('## login');
      for (const piece of text.split(' ')) expect(stdout).not.toContain(piece);
    }));
});
