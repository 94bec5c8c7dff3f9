import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { noticeFor, runConfigured } from '../../../scripts/gate/commands/run.ts';
import type { ConfiguredCommand } from '../../../scripts/workspace/config/settings.ts';
import { approve } from '../../../scripts/workspace/config/trust.ts';
import { inProject } from '../../support/cli.ts';

const FILES = {
  'package.json': '{}',
  Makefile: 'tool:\n\t@no-such-tool\nbuild: gone.c\nred:\n\t@exit 1\n',
  'plain.sh': 'true\n',
  'imports.cjs': "require('./gone.cjs')",
  'node_modules/.bin/own-tool': {
    text: '#!/bin/sh\necho "$CI$NO_COLOR"; exit 4',
    executable: true,
  },
};

const command = (run: string, more: Partial<ConfiguredCommand> = {}): ConfiguredCommand => ({
  name: 'check',
  run,
  timeout: 60,
  origin: 'user',
  ...more,
});
const at = (root: string, ms = 60_000) => ({ root, deadline: Date.now() + ms });

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['[[ -f Makefile ]]', { result: 'passed' }],
  ['own-tool', { result: 'failed', exitCode: 4, digest: '11' }],
  ['echo a >&2; echo b; echo c >&2; false', { result: 'failed', digest: 'a\nb\nc' }],
  ['echo a > /dev/stderr; true & wait; false', { result: 'failed', digest: 'a' }],
  ['kill -KILL $$', { result: 'failed', exitCode: 137 }],
  ['wc -l < unbuilt.txt', { result: 'failed' }],
  ['optional-tool; echo wrong sum; false', { result: 'failed' }],
  ['make red', { result: 'failed' }],
  ['make build', { result: 'failed' }],
  ['node imports.cjs', { result: 'failed' }],
  ['echo "not ok 1 - starts"; cd gone', { result: 'failed' }],
])('%s gives a verdict', async (run, outcome) => {
  expect(
    await inProject(FILES, ({ project }) => runConfigured(command(run), at(project))),
  ).toMatchObject(outcome);
});

test.each([
  ['no-such-tool', 'no-such-tool: command not found'],
  ['./plain.sh', 'Permission denied'],
  ['exit 127', 'not found'],
  ['cd gone && true', 'gone: No such file'],
  ['echo "open', 'unexpected EOF'],
  ['npm run gone --logs-max=0 --no-update-notifier', 'Missing script'],
  ['make absent', 'No rule to make target'],
  ['make tool', 'no-such-tool'],
  ['node gone.js', 'Cannot find module'],
])('%s could not start', async (run, why) => {
  const outcome = await inProject(FILES, ({ project }) => runConfigured(command(run), at(project)));
  expect(outcome).toEqual({ result: 'not-started', why: expect.stringContaining(why) as string });
});

test("a project's command runs only as it was approved", () =>
  inProject({}, async ({ project, home }) => {
    vi.stubEnv('CLAIRE_HOME', home);
    const [first, changed] = [
      command('touch a', { origin: 'project' }),
      command('touch b', { origin: 'project' }),
    ];
    expect(await runConfigured(first, at(project))).toEqual({ result: 'untrusted' });
    approve(project, [first]);
    expect(await runConfigured(changed, at(project))).toEqual({ result: 'untrusted' });
    expect(await runConfigured(first, at(project))).toEqual({ result: 'passed' });
    expect(readdirSync(project)).toEqual(['.git', 'a']);
    expect(noticeFor(first, { result: 'untrusted' })).toContain('`claire trust`');
  }));

test('the deadline caps the timeout', () =>
  inProject({}, async ({ project }) => {
    expect(await runConfigured(command('sleep 50'), at(project, 200))).toMatchObject({
      result: 'timed-out',
    });
    expect(await runConfigured(command('true'), at(project, -1))).toMatchObject({
      result: 'not-started',
    });
  }));

const NAME = `-a  "b" 'c' $(touch x) \`touch y\` ; $HOME * \\ $&\n{file}.txt`;

test.each([
  ['printf %s {file}', '@'],
  [`printf %s '{file}'`, '@'],
  ['printf %s "{file}"', '@'],
  [`printf %s --in={file}.bak`, '--in=@.bak'],
  [`printf '%s|' "it's {file}" 'a "{file}"' $'\\'{file}'`, `it's @|a "@"|'@|`],
  ['printf %s "$(printf %s {file})" "$(printf %s "{file}")"', '@@'],
  ['printf %s "`printf %s {file}`"', '@'],
  [`# it's a comment\nprintf %s \\"{file}`, '"@'],
  ['f() { printf %s {file}; }; f other', '@'],
  ['file=mine; printf %s ${file}', 'mine'],
  [`case '{file}' in *.txt) printf %s {file};; esac`, '@'],
  [`sh -c 'printf %s {file} "{file}"'`, '@@'],
  [`env A=1 bash -ec "printf %s '{file}'"`, '@'],
  [`sh -c 'printf %s "$1"' sh {file}`, '@'],
  [`sh -c "sh -c 'printf %s {file}'"`, '@'],
  ['eval printf %s {file}', '@'],
])('%s hands the name over intact', (run, printed) =>
  inProject({}, async ({ project }) => {
    const file = join(project, NAME);
    vi.stubEnv(
      'WANTED',
      printed.replaceAll('@', () => file),
    );
    const compare = command(`{\n${run}\n} > got; printf %s "$WANTED" | diff - got`);
    expect(await runConfigured(compare, { ...at(project), file })).toEqual({ result: 'passed' });
    expect(readdirSync(project)).toEqual(['.git', 'got']);
  }),
);

test('a failure is found amid more output than is kept', async () => {
  const passes = `yes "ok ${'reports an error '.repeat(10)}" | head -n 40000`;
  const run = `${passes}; printf '\\033[31mTypeError: no cart\\033[0m\\n'; ${passes}; false`;
  const outcome = await inProject({}, ({ project }) => runConfigured(command(run), at(project)));
  expect(outcome.result === 'failed' && outcome.digest).toContain('TypeError: no cart');
});
