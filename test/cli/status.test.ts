import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claire, inProject } from '../support/cli.ts';
import { conversation } from '../support/hook.ts';
import { claireInProcess } from '../support/in-process.ts';

const CONFIG = '.claude/claire.yaml';

test('freshly installed, only the audit on write is on', () =>
  inProject({}, (layout) => {
    const { status, stdout } = claire(layout, 'status');
    expect(stdout).toMatch(
      /no \.claude\/claire\.yaml.*write: on.*Gate: off.*Guard: off.*none yet/s,
    );
    expect(status).toBe(0);
  }));

test('it says what is on, what waits for approval, and what was decided last', () =>
  inProject(
    { [CONFIG]: 'gate: { checks: [{ name: unit, run: make }] }\nguard: { protect: .env }' },
    (layout) => {
      conversation(layout).before('Write', { file_path: '.env', content: '' });
      expect(claire(layout, 'status').stdout).toMatch(
        /unit: "make" \(not trusted\).*protect +\.env.*guard +denied.*`claire trust`/s,
      );
    },
  ));

test('a fault is given with its line, and switched-off hooks with their file', () =>
  inProject(
    { [CONFIG]: '\ngaurd: {}', '.claude/settings.local.json': '{"disableAllHooks":true}' },
    (layout) => {
      const { status, stdout } = claire(layout, 'status', '--format', 'json');
      expect(JSON.parse(stdout)).toMatchObject({
        faults: [{ file: CONFIG, line: 2 }],
        hooksDisabledBy: '.claude/settings.local.json',
      });
      expect(status).toBe(1);
    },
  ));

test("a project adds to the user's guards, and takes none away", () =>
  inProject(
    {
      '~/.claude/claire.yaml': 'guard: { destructive: true, secrets: true }',
      [CONFIG]:
        'guard: { destructive: false, secrets: false, gitHooks: false, protect: a, rules: { rm-root: off, git-force-push: deny } }',
    },
    (layout) => {
      const { stdout } = claire(layout, 'status', '--format', 'json');
      const { guard } = JSON.parse(stdout) as { guard: { rules: object } };
      expect(guard).toMatchObject({
        destructive: true,
        secrets: true,
        gitHooks: true,
        protect: ['a'],
      });
      expect(guard.rules).toEqual({ 'git-force-push': 'deny' });
    },
  ));

test.for([
  { id: 'claire@claire', inProjectSettings: undefined, warns: false },
  { id: 'claire@team', inProjectSettings: undefined, warns: false },
  { id: 'claire@claire', inProjectSettings: false, warns: true },
  { id: 'other@claire', inProjectSettings: undefined, warns: true },
])(
  'with $id, set to $inProjectSettings here, it warns: $warns',
  ({ id, inProjectSettings, warns }) =>
    inProject(
      {
        '~/.claude/settings.json': JSON.stringify({ enabledPlugins: { [id]: true } }),
        '.claude/settings.json': JSON.stringify({ enabledPlugins: { [id]: inProjectSettings } }),
      },
      async (layout) => {
        const folder = join(layout.userFolder, 'plugins');
        const installPath = join(folder, 'cache');
        mkdirSync(installPath, { recursive: true });
        const record = { version: 2, plugins: { [id]: [{ installPath }] } };
        writeFileSync(join(folder, 'installed_plugins.json'), JSON.stringify(record));
        const { stdout, status } = await claireInProcess(layout, 'status');
        expect(stdout.includes('plugin is not installed or not enabled')).toBe(warns);
        expect(status).toBe(0);
      },
    ),
);
