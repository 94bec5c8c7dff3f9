// Stand-ins for builds that misbehave. The real one runs in test/e2e.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { commandFor, findClaude } from '../../scripts/probe/find-claude.ts';
import { listingOf } from '../../scripts/probe/observation.ts';
import { probe } from '../../scripts/probe/probe.ts';
import { claire, claireBin, inProject } from '../support/cli.ts';
import { isRunning } from '../support/processes.ts';

const PROGRAM = { text: '#!/usr/bin/env node\n', executable: true };
const HANG = 'setInterval(() => {}, 1000);';
const CALL = `fetch(process.env.ANTHROPIC_BASE_URL + '/v1/messages', { method: 'POST', body: '{}' });`;
const COMMAND = { '.claude/commands/ship.md': 'Ship it.' };

test('claude is taken from PATH, but never from the repository', async () => {
  await inProject({ 'bin/claude': PROGRAM, '~/bin/claude': PROGRAM }, ({ root, home }) => {
    const [inside, outside] = [join(root, 'bin'), join(home, 'bin')];
    expect(findClaude(['', 'bin', inside, outside].join(delimiter), root)).toBe(
      join(outside, 'claude'),
    );
    expect(() => findClaude(inside, root)).toThrow('lies in the probed repository');
    expect(() => findClaude(home, root)).toThrow('There is no claude on PATH');
  });
});

test("npm's Windows shim is read, not run", async () => {
  const shim = '@ECHO off\r\n"%_prog%"  "%dp0%\\node_modules\\x\\cli.js" %*\r\n';
  await inProject({ 'claude.cmd': shim }, ({ root }) => {
    const script = join(root, 'node_modules', 'x', 'cli.js');
    expect(commandFor(join(root, 'claude.cmd'))).toEqual([process.execPath, script]);
  });
});

test.each([
  ['- a: Does this.', 'described'],
  ['- a (other): Does this.', 'described'],
  ['- a: Does…\n- b: More', 'cut'],
  ['- a\n- b: More', 'name-only'],
  ['- a:b: Does this.', 'unlisted'],
])('%j is read as %s', (listing, expected) => {
  expect(listingOf(listing, 'a', 'Does this.')).toBe(expected);
});

test.each([
  ['crashes', 'console.error("out of luck"); process.exit(3);', 30_000, /code 3.*out of luck/],
  ['hangs', HANG, 200, /did not finish/],
])('a claude that %s is named as the cause', async (_, script, timeoutMs, message) => {
  await inProject({ '~/claude.js': script }, async ({ root, home }) => {
    const binary = join(home, 'claude.js');
    await expect(probe({ folder: root, binary, timeoutMs })).rejects.toThrow(message);
  });
});

test('a build that loads less than predicted is a finding', async () => {
  const init = { subtype: 'init', claude_code_version: '9.0.0', slash_commands: [] };
  const script = `console.log('${JSON.stringify(init)}'); ${CALL}`;
  await inProject({ ...COMMAND, '~/claude.js': script }, (layout) => {
    const { status, stdout } = claire(layout, 'probe', '--claude', join(layout.home, 'claude.js'));
    expect(stdout).toMatch(/Not as claire predicted\n.*ship\.md {2}did not load[^]*9\.0\.0 ran/);
    expect(status).toBe(1);
  });
});

test('a plugin whose withheld hooks would stop it is not said to load', async () => {
  const init = { subtype: 'init', plugins: ['p'], slash_commands: ['p:ship'] };
  const files = {
    '.claude-plugin/plugin.json': '{"name":"p"}',
    'commands/ship.md': 'Ship it.',
    'hooks/hooks.json': '{"hooks":{"PreToolUse":[{"command":"true"}]}}',
    '~/claude.js': `console.log('${JSON.stringify(init)}'); ${CALL}`,
  };
  await inProject(files, async ({ root, home }) => {
    const { outcomes } = await probe({
      folder: root,
      binary: join(home, 'claude.js'),
      timeoutMs: 30_000,
    });
    expect(outcomes.map(({ status }) => status)).toEqual(['unchecked', 'unchecked']);
  });
});

test('output that cannot be read is no verdict', async () => {
  await inProject({ ...COMMAND, '~/claude.js': `console.log('{oops'); ${CALL}` }, (layout) => {
    const { status, stderr } = claire(layout, 'probe', '--claude', join(layout.home, 'claude.js'));
    expect(stderr).toContain('cannot read the output');
    expect(status).toBe(2);
  });
});

test('Ctrl-C leaves neither a folder nor a process', async () => {
  const script = `require('fs').writeFileSync(__dirname + '/pid', String(process.pid)); ${HANG}`;
  await inProject({ '~/claude.cjs': script }, async ({ root, home }) => {
    const args = [claireBin(), 'probe', root, '--claude', join(home, 'claude.cjs')];
    const child = spawn(process.execPath, args, { env: { HOME: home, TMPDIR: home } });
    const pidFile = join(home, 'pid');
    await vi.waitUntil(() => existsSync(pidFile) && readFileSync(pidFile, 'utf8'), 30_000);
    child.kill('SIGINT');
    await once(child, 'close');
    expect(readdirSync(home).filter((name) => name.startsWith('claire-probe'))).toEqual([]);
    const pid = Number(readFileSync(pidFile, 'utf8'));
    await vi.waitFor(() => expect(isRunning(pid)).toBe(false), 10_000);
  });
});
