// A task with a brief, through the installed plugin in the real Claude Code.
import { describe, expect, test } from 'vitest';
import type { Script } from '../../scripts/host/offline/session.ts';
import { runProbe } from '../support/claude.ts';
import { claire } from '../support/cli.ts';
import { git } from '../support/git.ts';
import type { Layout } from '../support/layout.ts';
import { installPlugin } from '../support/plugin.ts';
import { bash, delegate, write } from '../support/turns.ts';
import { CRITERION, inShop, START as START_ARGUMENTS } from '../task/support.ts';

const START = bash(`claire task start 'Carts have a total' --criterion '${CRITERION}'`);
const NOTE = bash("claire task note findings 'Prices are in cents.'");
const STOP = { text: 'That is all.' };

async function converse(layout: Layout, { args = [], ...script }: Script) {
  const allowed = ['--permission-mode', 'acceptEdits', '--allowedTools', 'Bash'];
  const { requests, stdout } = await runProbe({ ...script, args: [...args, ...allowed] }, layout);
  const stops = stdout
    .split('\n')
    .filter((line) => line.includes('"hook_response"') && line.includes('"hook_event":"Stop"'))
    .map((line) => (JSON.parse(line) as { stdout: string }).stdout || '{}')
    .map((output) => JSON.parse(output) as { decision?: string; systemMessage?: string });
  return {
    sent: requests.map(({ messages }) => JSON.stringify(messages)),
    decisions: stops.map(({ decision }) => decision ?? 'stop'),
    toldUser: stops.at(-1)?.systemMessage,
  };
}

function review(verdict: 'PASS' | 'FAIL') {
  const yaml = `verdict: ${verdict}
summary: Read it.
risk: Rounding was not tried.
criteria:
  - criterion: ${CRITERION}
    met: ${String(verdict === 'PASS')}
    evidence: See total.js.`;
  return [
    delegate('claire:reviewer'),
    bash('claire review scope'),
    { text: yaml },
    bash(`claire task verdict <<'VERDICT'\n${yaml}\nVERDICT`),
  ];
}

describe.concurrent('a task', () => {
  test('runs from the goal through two reviews to approval', () =>
    inShop(async (layout) => {
      await installPlugin(layout);
      const turns = [
        START,
        NOTE,
        write('total.js', 'NaN\n'),
        ...review('FAIL'),
        STOP,
        write('total.js', '0\n'),
        ...review('PASS'),
        bash('claire task done'),
        bash('git commit --allow-empty -m early'),
        STOP,
      ];
      const prompt = '/claire:task Add up the cart';
      const { sent, decisions, toldUser } = await converse(layout, { prompt, turns });
      expect(sent[0]).toMatch(/Add up the cart.*claire task start/);

      const seenByReviewer = sent[turns.findIndex((turn) => 'text' in turn)];
      expect(seenByReviewer).toContain(CRITERION);
      expect(seenByReviewer).not.toMatch(/Add up the cart|Prices are in cents/);

      expect(decisions).toEqual(['block', 'stop']);
      expect(sent.at(-1)).toMatch(/PASS in round 2.*Rounding was not tried.*stays open/);
      expect(toldUser).toMatch(/costs 0.*total\.js +\+1 -0.*waits for your approval/s);
      expect(git(layout.project, 'rev-list', '--count', 'HEAD')).toBe('1\n');

      const approval = { prompt: 'Yes', turns: [bash('claire task done --yes')] };
      await converse(layout, { ...approval, args: ['--continue'] });
      expect(claire(layout, 'status').stdout).toMatch(/1 done.*1 PASS, 1 FAIL, 0 REVISE/s);
    }));

  test('takes notes without permission, but neither passes nor ends itself', () =>
    inShop(async (layout) => {
      await installPlugin(layout);
      claire(layout, 'task', ...START_ARGUMENTS);
      const turns = [NOTE, bash('claire task verdict PASS'), bash('claire task abandon')];
      const args = ['--permission-mode', 'default'];
      await runProbe({ prompt: '/claire:task', turns, args }, layout);
      expect(claire(layout, 'task', 'show').stdout).toMatch(/none yet.*Prices are in cents/s);
    }));

  test('holds the gate twice, lets go, and leaves the next conversation alone', () =>
    inShop(async (layout) => {
      await installPlugin(layout);
      const { decisions, toldUser } = await converse(layout, { turns: [START] });
      expect(decisions).toEqual(['block', 'block', 'stop']);
      expect(toldUser).toContain('Review note');
      expect(await converse(layout, {})).toMatchObject({
        decisions: ['stop'],
        toldUser: undefined,
      });
    }));

  test('comes back after compaction', () =>
    inShop(async (layout) => {
      await installPlugin(layout);
      const turns = [START, NOTE, bash("claire task ask 'Which currency?'")];
      expect((await converse(layout, { turns })).decisions).toEqual(['stop']);
      await converse(layout, { prompt: '/compact', args: ['--continue'] });
      const { sent } = await converse(layout, { prompt: 'Euros', args: ['--continue'] });
      expect(sent[0]).toMatch(/has an open task.*costs 0.*## findings\\nPrices are in cents/);
    }));
});
