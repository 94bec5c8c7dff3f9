import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AWKWARD, ENV_FILE, GITHUB, json, RANDOM, servers } from '../extraction/extracted.ts';
import { claire, inProject } from '../support/cli.ts';
import { commitAll } from '../support/git.ts';

const FILES = {
  ...servers({ a: { command: 'node', env: { API_KEY: RANDOM, ...AWKWARD } } }),
  '.claude/settings.local.json': json({ permissions: { allow: [`Bash(x ${GITHUB})`] } }),
  'CLAUDE.md': `Use ${RANDOM}.\n`,
};

test('previews, writes on --yes, says what is left to do, and never shows a value', () =>
  inProject(FILES, (layout) => {
    commitAll(layout.project);
    const run = (...flags: string[]) => claire(layout, 'secrets', 'extract', ...flags);
    const [preview, report] = [run(), run('--format', 'json')];
    expect(preview.stdout).toContain('Nothing was written.');
    expect(JSON.parse(report.stdout)).toMatchObject({
      version: 1,
      status: 'previewed',
      envFile: ENV_FILE,
    });
    expect(existsSync(join(layout.project, ENV_FILE))).toBe(false);

    const written = run('--yes');
    expect(written.stdout).toMatch(
      /Moved 8 values.*Rotate GITHUB_TOKEN.*MCP servers start before/s,
    );
    const output = JSON.stringify([preview, report, written]);
    for (const value of [RANDOM, GITHUB, ...Object.values(AWKWARD)])
      expect(output).not.toContain(/[A-Za-z\d]{8}/.exec(value)?.[0]);
    expect(run('--yes')).toMatchObject({ status: 0, stdout: 'Found no credentials to move.\n' });
    expect(claire(layout, 'secrets', 'scan', '--strict').status).toBe(0);
  }));

test('a tracked env file is a refusal', () =>
  inProject({ ...FILES, '.env': { text: '', tracked: true } }, (layout) => {
    const { status, stderr } = claire(layout, 'secrets', 'extract', '--env-file', '.env', '--yes');
    expect(status).toBe(1);
    expect(stderr).toContain('Nothing was written. .env: Git tracks this file');
  }));
