import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { verdictOn } from '../../../scripts/guard/guard.ts';
import type { Place } from '../../../scripts/guard/policy.ts';
import { guardSettings } from '../../../scripts/workspace/config/guard-settings.ts';
import { DESTRUCTIVE_RULES } from '../../../scripts/workspace/config/guard.schema.ts';
import type { Stances } from '../../../scripts/workspace/config/layer.ts';
import { withLayout } from '../../support/layout.ts';

const PLACE = { root: '/work/shop', cwd: '/work/shop', home: '/home/dev' };
const FOLDER = join(import.meta.dirname, 'commands');

/** Under each `== rule` or `== pass`, one command a line. A line that starts with `|` goes on from the last. */
const SECTIONS = readdirSync(FOLDER).flatMap((file) =>
  readFileSync(join(FOLDER, file), 'utf8')
    .split(/^== /m)
    .slice(1)
    .map((section) => {
      const [rule = '', ...entries] = section.trimEnd().split(/\n(?!\|)/);
      return { file, rule, commands: entries.map((entry) => entry.replace(/\n\| ?/g, '\n')) };
    }),
);

async function judge(command: string, place: Place = PLACE, rules: Stances = {}) {
  const settings = guardSettings(place.root, { destructive: true, gitHooks: false, rules });
  return (await verdictOn({ command }, settings, place)).objections;
}

async function rulesBrokenBy(command: string, place?: Place) {
  return (await judge(command, place)).map(({ rule }) => rule);
}

describe.each(SECTIONS)('$file: $rule', ({ rule, commands }) => {
  it.each(commands)('%s', async (command) => {
    expect(await rulesBrokenBy(command)).toEqual(rule === 'pass' ? [] : [rule]);
  });
});

describe.each(DESTRUCTIVE_RULES)('%s', (id) => {
  const command = SECTIONS.find(({ rule }) => rule === id)?.commands[0] ?? '';

  it('names a safer way that passes, and the docs name the same', async () => {
    const [objection] = await judge(command);
    const ways = objection?.reason.match(/(?<=`)\w+ [^`]+(?=`)/g) ?? [];
    expect(ways).not.toEqual([]);
    for (const way of ways) expect(await judge(way)).toEqual([]);
    const page = readFileSync(
      join(import.meta.dirname, '../../../docs/reference/guard.md'),
      'utf8',
    );
    expect(page.split('\n').find((line) => line.startsWith(`| \`${id}\``))).toContain(ways[0]);
  });

  it('has its usual stance, unless another is set', async () => {
    const usual = id === 'rm-root' || id === 'rm-home' ? 'deny' : 'ask';
    expect(await judge(command)).toMatchObject([{ stance: usual }]);
    for (const stance of ['ask', 'deny'] as const)
      expect(await judge(command, PLACE, { [id]: stance })).toMatchObject([{ stance }]);
    expect(await judge(command, PLACE, { [id]: 'off' })).toEqual([]);
  });
});

it('judges a path from the folder that Claude is in', async () => {
  const place = { ...PLACE, cwd: '/work/shop/build' };
  expect(await rulesBrokenBy('rm -rf *', place)).toEqual([]);
  expect(await rulesBrokenBy('rm -rf ..', place)).toEqual(['rm-project']);
});

it('trusts a variable that the environment sets', async () => {
  vi.stubEnv('SCRATCH', '/var/scratch');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await rulesBrokenBy('rm -rf "$SCRATCH"/*')).toEqual([]);
});

it('knows a project whose name holds wildcards', async () => {
  const place = { ...PLACE, root: '/work/[a] b', cwd: '/work/[a] b' };
  for (const command of ['rm -rf *', 'rm -rf "$PWD"/*', 'rm -rf .'])
    expect(await rulesBrokenBy(command, place)).toEqual(['rm-project']);
});

it('follows a link only where rm would', () =>
  withLayout(new Map(), 'project', async ({ project, home }) => {
    symlinkSync(home, join(project, 'link'));
    const place = { root: project, cwd: project, home };
    expect(await rulesBrokenBy('rm -rf link', place)).toEqual([]);
    expect(await rulesBrokenBy('rm -rf link/', place)).toEqual(['rm-home']);
    expect(await rulesBrokenBy('rm -rf link/*', place)).toEqual(['rm-home']);
  }));

it('tells a path from a branch in `git checkout NAME`', () =>
  withLayout(new Map(), 'project', async ({ project, home }) => {
    for (const name of ['src', 'docs']) mkdirSync(join(project, name));
    writeFileSync(join(project, '.git/packed-refs'), `${'0'.repeat(40)} refs/heads/docs\n`);
    const place = { root: project, cwd: project, home };
    expect(await rulesBrokenBy('git checkout src', place)).toEqual(['git-checkout-discard']);
    expect(await rulesBrokenBy('git checkout docs', place)).toEqual([]);
  }));
