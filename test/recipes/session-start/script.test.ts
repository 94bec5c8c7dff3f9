import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject } from '../../support/cli.ts';
import { withInventedValues } from '../../support/invented.ts';
import type { Layout } from '../../support/layout.ts';
import { isRunning } from '../../support/processes.ts';
import { runRecipe } from '../../support/recipe-scripts.ts';

const MANIFEST = JSON.stringify({ scripts: { lint: 'eslint .', test: 'vitest run' } });
const NPM = { 'package.json': MANIFEST, 'package-lock.json': '{}' };

type Run = Parameters<typeof runRecipe>[3];

const read = (path: string) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

/** Puts programs on PATH that record their call, then run a line of shell. */
function standIns({ home }: Layout, programs: Record<string, string>) {
  mkdirSync(join(home, 'bin'), { recursive: true });
  for (const [name, line] of Object.entries(programs)) {
    const script = `#!/bin/sh\necho "${name} $*" >> "$HOME/calls"\n${line}\n`;
    writeFileSync(join(home, 'bin', name), script, { mode: 0o755 });
  }
}

async function start(layout: Layout, source = 'startup', run: Run = {}) {
  const { home } = layout;
  rmSync(join(home, 'calls'), { force: true });
  const PATH = [join(home, 'bin'), process.env.PATH].join(delimiter);
  const env = { PATH, CLAUDE_ENV_FILE: join(home, 'env.sh'), ...run.env };
  const result = await runRecipe(layout, 'session-start', { source }, { ...run, env });
  expect(result).toMatchObject({ status: 0, stderr: '' });
  const output = JSON.parse(result.stdout || '{}') as {
    hookSpecificOutput?: { additionalContext: string };
  };
  return {
    context: output.hookSpecificOutput?.additionalContext,
    calls: read(join(home, 'calls')).split('\n').slice(0, -1),
  };
}

function inBash({ home }: Layout, variable: string) {
  const line = `. "$0"; printf %s "$${variable}"`;
  return execFileSync('sh', ['-c', line, join(home, 'env.sh')], { cwd: home, encoding: 'utf8' });
}

test.concurrent.for<[string, Record<string, string>, string[]]>([
  ['npm', NPM, ['npm ci', 'npm run lint', 'npm test']],
  ['pnpm', { 'package.json': '{}', 'pnpm-lock.yaml': '' }, ['pnpm install --frozen-lockfile']],
  ['yarn', { 'package.json': '{}', 'yarn.lock': '' }, ['yarn install --frozen-lockfile']],
  ['uv', { 'pyproject.toml': '', 'uv.lock': '' }, ['uv sync --frozen']],
  ['bundle', { Gemfile: '', 'Gemfile.lock': '' }, ['bundle install']],
  ['go', { 'api/go.mod': 'module a' }, ['go mod download', 'go vet ./...', 'go test ./...']],
])('sets a project up with %s', ([program, files, expected]) =>
  inProject(files, async (layout) => {
    standIns(layout, { [program]: '' });
    const { calls, context } = await start(layout);
    expect(calls).toEqual(expected);
    for (const call of calls) expect(context).toContain(`${call}\` passed.`);
  }),
);

test.concurrent('installs again only when something has changed', () =>
  inProject(NPM, async (layout) => {
    standIns(layout, { npm: 'mkdir -p node_modules' });
    const installs = async () => (await start(layout)).calls.includes('npm ci');
    expect([await installs(), await installs()]).toEqual([true, false]);
    writeFileSync(join(layout.project, 'package-lock.json'), '{ }');
    expect([await installs(), await installs()]).toEqual([true, false]);
    rmSync(join(layout.project, 'node_modules'), { recursive: true });
    expect(await installs()).toBe(true);
  }),
);

test.concurrent.for(['compact', 'clear'])('only sets the variables on %s', (source) =>
  inProject(NPM, async (layout) => {
    standIns(layout, { npm: '' });
    expect((await start(layout, source)).calls).toEqual([]);
    expect(inBash(layout, 'PATH')).toContain('node_modules/.bin');
  }),
);

test.concurrent('appends each variable once, whatever the folder is called', () => {
  const folder = "it's $(touch x) `touch x` $&";
  return inProject({ [`${folder}/package.json`]: '{}' }, async (layout) => {
    standIns(layout, { npm: '' });
    writeFileSync(join(layout.home, 'env.sh'), 'export KEPT=yes');
    await start(layout);
    await start(layout, 'compact');
    const bin = join(layout.project, folder, 'node_modules/.bin');
    expect(inBash(layout, 'PATH')).toBe(`${bin}:${process.env.PATH ?? ''}`);
    expect(inBash(layout, 'KEPT')).toBe('yes');
  });
});

test.concurrent('gives pip a virtual environment', () =>
  inProject({ 'requirements.txt': 'flask' }, async (layout) => {
    standIns(layout, {
      python3: 'mkdir -p .venv/bin; touch .venv/pyvenv.cfg; cp "$HOME/bin/inner" .venv/bin/pip',
      inner: '',
      pip: 'exit 1',
    });
    const { calls } = await start(layout);
    expect(calls).toEqual(['python3 -m venv .venv', 'inner install -r requirements.txt']);
    expect(inBash(layout, 'VIRTUAL_ENV')).toBe(join(layout.project, '.venv'));
  }),
);

test.concurrent('reports a failed install briefly, without credentials, and tries again', () =>
  inProject(NPM, async (layout) => {
    const token = withInventedValues('ghp_{{random:36}}');
    const password = 'three plain words';
    standIns(layout, { npm: `seq 100000; echo "refused ${token} $DB_PASSWORD"; exit 7` });
    const { context = '' } = await start(layout, 'startup', { env: { DB_PASSWORD: password } });
    expect(context).toMatch(/`npm ci` failed \(7\).*no check was run.*refused/s);
    expect(context).not.toMatch(new RegExp(`${token}|${password}`));
    expect(context.length).toBeLessThan(2000);
    expect((await start(layout)).calls).toEqual(['npm ci']);
  }),
);

test.concurrent('goes on after a failed check', () =>
  inProject(NPM, async (layout) => {
    standIns(layout, { npm: '[ "$2" != lint ] || { echo unused name >&2; exit 1; }' });
    const { context } = await start(layout);
    expect(context).toMatch(/`npm run lint` failed.*`npm test` passed.*unused name/s);
  }),
);

test.for([
  ['hangs', 'wait', 3, /`npm run lint` was stopped.*`npm test` was not run/s],
  ['leaves a process behind', '', 110, /`npm run lint` passed.*`npm test` passed/s],
] as const)('ends all that a check started when it %s', ([, ending, seconds, outcome]) =>
  inProject(NPM, async (layout) => {
    standIns(layout, {
      npm: `[ "$2" != lint ] || { trap '' TERM; sleep 300 & echo $! > "$HOME/pid"; ${ending}\n}`,
    });
    const edit = (script: string) => script.replace('SECONDS = 110', `SECONDS = ${seconds}`);
    expect((await start(layout, 'startup', { edit })).context).toMatch(outcome);
    await expect.poll(() => isRunning(Number(read(join(layout.home, 'pid'))))).toBe(false);
  }),
);

test.concurrent('tells of a fault of its own, and lets the session start', () =>
  inProject(NPM, async (layout) => {
    standIns(layout, { npm: '' });
    const env = { CLAUDE_ENV_FILE: layout.home };
    expect((await start(layout, 'startup', { env })).context).toContain('stopped early');
  }),
);

test.concurrent('heeds --remote-only and --no-verify', () =>
  inProject(NPM, async (layout) => {
    standIns(layout, { npm: '' });
    const options = { remoteOnly: true, noVerify: true };
    const where = (remote: string) =>
      start(layout, 'startup', { options, env: { CLAUDE_CODE_REMOTE: remote } });
    expect(await where('false')).toEqual({ calls: [], context: undefined });
    expect(existsSync(join(layout.home, 'env.sh'))).toBe(false);
    expect((await where('true')).calls).toEqual(['npm ci']);
  }),
);
