import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claire, inProject } from '../support/cli.ts';
import { invented } from '../support/invented.ts';

const GO = { 'go.mod': 'module a' };

test('shows the proposal, writes it only with --yes, and approves nothing', () =>
  inProject(GO, (layout) => {
    const preview = claire(layout, 'init', '--settings', 'minimal');
    expect(preview.stdout).toContain('+      run: go test ./...');
    expect(preview.stdout).toContain('`claire init --settings minimal --yes`');
    expect(existsSync(join(layout.root, '.claude'))).toBe(false);

    expect(claire(layout, 'init', '--yes').stdout).toContain('Next, run `claire trust`.');
    expect(existsSync(layout.userFolder)).toBe(false);
    expect(JSON.parse(claire(layout, 'init', '--format', 'json').stdout)).toMatchObject({
      version: 1,
      status: 'unchanged',
      stacks: [{ manager: 'go', folder: '.', commands: { test: 'go test ./...' } }],
      files: [],
    });
  }));

test('masks a credential that stands beside the change', () =>
  inProject(
    { '.claude/settings.json': '{\n  "env": { "TOKEN": "ghp_{{random:36}}" }\n}' },
    (layout) => {
      const { stdout } = claire(layout, 'init', '--settings', 'minimal');
      expect(stdout).toContain('"TOKEN": "****');
      expect(stdout).not.toContain(invented(36).slice(0, 8));
    },
  ));

test('writes neither file when one is refused', () =>
  inProject({ ...GO, '.claude/settings.json': '{,}' }, (layout) => {
    const { status, stderr } = claire(layout, 'init', '--settings', 'standard', '--yes');
    expect(status).toBe(1);
    expect(stderr).toContain('Nothing was written. .claude/settings.json:1: ');
    expect(existsSync(join(layout.root, '.claude/claire.yaml'))).toBe(false);
  }));
