// Each way to install claire ends with an audit that runs outside the checkout.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { claudeBinary } from '../../scripts/dev/claude-binary.ts';
import { runClaude } from '../../scripts/host/offline/session.ts';
import { runProbe } from '../support/claude.ts';
import { inProject } from '../support/cli.ts';
import { commitAll, withGitServer } from '../support/git.ts';
import type { Layout } from '../support/layout.ts';
import { installPlugin } from '../support/plugin.ts';
import { BROKEN_SETTINGS } from '../support/samples.ts';

const BROKEN_PROJECT = { '.claude/settings.local.json': BROKEN_SETTINGS };
const FINDING = '.claude/settings.local.json:2:20  error  json-syntax';

function cloneOfRelease({ home }: Layout) {
  const clone = join(home, 'clone');
  cpSync(inject('release'), clone, { recursive: true });
  commitAll(clone);
  return clone;
}

describe('as a plugin', () => {
  async function expectAuditFromBash(layout: Layout) {
    const { requests } = await runProbe(
      {
        args: ['--permission-mode', 'default', '--allowedTools', 'Bash(claire *)'],
        turns: [{ tool: 'Bash', input: { command: 'claire audit' } }],
      },
      layout,
    );
    expect(JSON.stringify(requests)).toContain(FINDING);
  }

  test('from a folder', () =>
    inProject(BROKEN_PROJECT, async (layout) => {
      await installPlugin(layout, cloneOfRelease(layout));
      await expectAuditFromBash(layout);
    }));

  test('from a git URL', () =>
    inProject(BROKEN_PROJECT, async (layout) => {
      const clone = cloneOfRelease(layout);
      await withGitServer(clone, (url) => installPlugin(layout, url));
      rmSync(clone, { recursive: true });
      await expectAuditFromBash(layout);
    }));

  test.for(['.', '.claude-plugin/plugin.json'])('plugin validate --strict passes on %s', (path) =>
    inProject({}, async ({ home }) => {
      const sandbox = { binary: claudeBinary(), cwd: inject('release'), home };
      const { exitCode, stdout } = await runClaude(sandbox, [
        'plugin',
        'validate',
        '--strict',
        path,
      ]);
      expect(exitCode, stdout).toBe(0);
    }),
  );
});

describe('with npm, offline', () => {
  const envOf = ({ home }: Layout) => ({
    HOME: home,
    PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
  });

  function npm(layout: Layout, ...args: string[]) {
    const options = { cwd: layout.project, env: envOf(layout), encoding: 'utf8' } as const;
    return execFileSync('npm', [...args, '--offline', '--no-audit', '--silent'], options).trim();
  }

  function expectAudit(layout: Layout) {
    const modules = join(layout.project, 'node_modules');
    expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).toEqual(['claire-plugin']);
    const options = { cwd: layout.project, env: envOf(layout), encoding: 'utf8' } as const;
    const { status, stdout } = spawnSync(join(modules, '.bin', 'claire'), ['audit'], options);
    expect(stdout).toContain(FINDING);
    expect(status).toBe(1);
  }

  test('from a tarball', () =>
    inProject({ ...BROKEN_PROJECT, 'package.json': '{}' }, (layout) => {
      npm(layout, 'install', `./${npm(layout, 'pack', inject('release'))}`);
      expectAudit(layout);
    }));

  test('from a git URL', () =>
    inProject({ ...BROKEN_PROJECT, 'package.json': '{}' }, (layout) => {
      npm(layout, 'install', `git+file://${cloneOfRelease(layout)}`);
      expectAudit(layout);
    }));
});
