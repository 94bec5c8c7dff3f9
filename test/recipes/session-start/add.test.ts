import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hookEntries } from '../../../scripts/recipes/hook-entries.ts';
import { claire, inProject } from '../../support/cli.ts';
import { invented } from '../../support/invented.ts';
import type { Layout } from '../../support/layout.ts';

const SCRIPT = '.claude/hooks/session-start.mjs';
const OLD = `NPM_TOKEN=npm_${invented(36)} sh "$CLAUDE_PROJECT_DIR/deps.sh"`;
const hooks = [OLD, 'git log -5'].map((command) => ({ type: 'command', command }));
const SETTINGS = JSON.stringify({ hooks: { SessionStart: [{ hooks }] } });
const SET_UP = { 'package.json': '{}', 'deps.sh': 'npm ci', '.claude/settings.json': SETTINGS };

const add = (layout: Layout, ...flags: string[]) =>
  claire(layout, 'hooks', 'add', 'session-start', '--yes', ...flags);
const read = ({ project }: Layout, name: string) => readFileSync(join(project, name), 'utf8');

test.for([
  [[], 1, /--existing: replace.*add.*abort/, [OLD, 'git log -5']],
  [['--existing', 'abort'], 1, /stays as it is/, [OLD, 'git log -5']],
  [['--existing', 'add'], 0, /runs at the same time/, [OLD, 'git log -5', 'node']],
  [['--existing', 'replace'], 0, /takes the place of/, ['git log -5', 'node']],
  [['--existing', 'replace', '--remote-only'], 0, /Local sessions lose/, ['git log -5', 'node']],
  [['--existing', 'replace', '--scope', 'local'], 0, /another scope/, [OLD, 'git log -5']],
] as const)('beside a hook that installs, with %j', ([flags, status, said, commands]) =>
  inProject(SET_UP, (layout) => {
    const result = add(layout, ...flags);
    expect(result.status).toBe(status);
    expect(result.stdout + result.stderr).toMatch(said);
    expect(result.stdout + result.stderr).not.toContain(invented(36));
    const entries = hookEntries(read(layout, '.claude/settings.json'));
    expect(entries.map(({ handler }) => handler.command)).toEqual(commands);
    expect(existsSync(join(layout.project, SCRIPT))).toBe(status === 0);
    expect(read(layout, 'deps.sh')).toBe('npm ci');
  }),
);

test('says what is missing and what does not fit', () =>
  inProject({}, (layout) => {
    const { status, stderr } = add(layout);
    expect([status, stderr]).toEqual([1, expect.stringContaining('Found no Node, Python')]);
    expect(add(layout, '--scope', 'user').status).toBe(2);
    expect(claire(layout, 'hooks', 'add', 'stage-edits', '--no-verify').status).toBe(2);
    expect(existsSync(join(layout.project, '.claude'))).toBe(false);
  }));

test('is added once, passes the audit, and installs with the real npm', () => {
  const dependencies = { greet: 'file:vendor/greet' };
  const files = {
    'package.json': JSON.stringify({ dependencies, scripts: { test: 'greet' } }),
    'vendor/greet/package.json': '{ "name": "greet", "version": "1.0.0", "bin": "greet.js" }',
    'vendor/greet/greet.js': '#!/usr/bin/env node\n',
    '.npmrc': 'offline=true\naudit=false\nupdate-notifier=false\n',
  };
  return inProject(files, (layout) => {
    const env = { PATH: process.env.PATH, HOME: layout.home };
    const where = { cwd: layout.project, env, encoding: 'utf8' } as const;
    execFileSync('npm', ['install', '--package-lock-only'], where);
    expect(add(layout).stdout).toContain('it runs `npm ci` and `npm test`.');
    expect(add(layout).stdout).toContain('nothing to add');
    expect(claire(layout, 'audit', '--strict').status).toBe(0);
    const report = execFileSync(process.execPath, [SCRIPT], { ...where, input: '{}' });
    expect(report).toMatch(/`npm ci` passed.*`npm test` passed/);
  });
});
