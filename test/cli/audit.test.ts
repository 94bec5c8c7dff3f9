import { expect, test } from 'vitest';
import { claire, inProject, jsonReport } from '../support/cli.ts';
import { claireInProcess } from '../support/in-process.ts';
import { BROKEN_SETTINGS, SKILL } from '../support/samples.ts';

test('the terminal report shows the source line with a caret', () =>
  inProject({ '.claude/settings.json': BROKEN_SETTINGS }, (layout) => {
    const { status, stdout } = claire(layout, 'audit');
    expect(stdout.split('\n').slice(0, 7)).toEqual([
      '.claude/settings.json:2:20  error  json-syntax',
      '  This turns off every setting in the file. Remove the trailing comma.',
      '  2 |   "model": "sonnet",',
      '    |                    ^',
      '',
      'Examined 1 file: 1 settings file.',
      'Found 1 error and no warnings.',
    ]);
    expect(status).toBe(1);
  }));

test('the JSON report keeps the contract', () =>
  inProject({ '.claude/settings.json': BROKEN_SETTINGS }, (layout) => {
    expect(jsonReport(layout)).toMatchObject({
      version: 1,
      files: ['.claude/settings.json'],
      findings: [
        {
          rule: 'json-syntax',
          severity: 'error',
          file: '.claude/settings.json',
          line: 2,
          column: 20,
          message: 'This turns off every setting in the file. Remove the trailing comma.',
          fixable: true,
        },
      ],
    });
  }));

test('the worst consequences come first', () =>
  inProject(
    {
      '.claude/settings.json': '{ "model": "haiku", "model": "opus" }',
      '.claude/skills/a.md': SKILL,
      'web/.claude/settings.json': BROKEN_SETTINGS,
    },
    (layout) => {
      expect(
        jsonReport(layout)
          .findings.map(({ rule }) => rule)
          .slice(0, 3),
      ).toEqual(['json-syntax', 'skill-flat-file', 'json-duplicate-key']);
    },
  ));

test('warnings alone pass, unless --strict is given', () =>
  inProject({ '.claude/settings.json': '{ "model": "haiku", "model": "opus" }' }, (layout) => {
    const { status, stdout } = claire(layout, 'audit');
    expect(stdout).toContain('no errors');
    expect(status).toBe(0);
    expect(claire(layout, 'audit', '--strict').status).toBe(1);
  }));

test('suggestions are counted, and listed only on request', () =>
  inProject(
    {
      '.claude/settings.json': BROKEN_SETTINGS,
      '.claude/claire.yaml': 'audit: { rules: { json-syntax: suggestion } }',
    },
    (layout) => {
      const { status, stdout } = claire(layout, 'audit');
      expect(stdout).toContain('1 suggestion');
      expect(stdout).not.toContain('trailing comma');
      expect(status).toBe(0);
      expect(claire(layout, 'audit', '--suggestions').stdout).toContain('trailing comma');
    },
  ));

test('nothing to examine is not a pass', () =>
  inProject({ 'src/index.ts': '', 'web/CLAUDE.md': 'Be brief.' }, (layout) => {
    for (const paths of [['src'], ['src/index.ts'], ['web', 'src']]) {
      const { status, stderr } = claire(layout, 'audit', ...paths);
      expect(stderr).toContain('Nothing to examine: found no Claude Code configuration in src');
      expect(status).toBe(1);
    }
    expect(jsonReport(layout, 'src')).toMatchObject({ files: [], findings: [] });
  }));

test('a project without a set-up is told how to start one, and a wrong path is not', () =>
  inProject({ 'src/index.ts': '' }, async (layout) => {
    expect((await claireInProcess(layout, 'audit')).stderr).toContain('To start a set-up');
    expect((await claireInProcess(layout, 'audit', 'src')).stderr).not.toContain('To start');
  }));

test("--user adds the user's own configuration", () =>
  inProject({ 'CLAUDE.md': 'Be brief.', '~/.claude/settings.json': BROKEN_SETTINGS }, (layout) => {
    expect(jsonReport(layout).files).toEqual(['CLAUDE.md']);
    expect(jsonReport(layout, '--user').findings).toMatchObject([
      { rule: 'json-syntax', file: '../home/.claude/settings.json' },
    ]);
  }));

test('escapes in file names and source lines do not reach the terminal', () =>
  inProject({ '\u001b[2J/.claude/settings.json': '{ "a": 1, } // \u001b]0;x\u0007' }, (layout) => {
    const { stdout } = claire(layout, 'audit');
    expect(stdout).toContain('\\u001b[2J/.claude/settings.json');
    expect(stdout).not.toContain('\u001b');
  }));

test('the caret stays under the fault after tabs, wide characters and in a long line', () =>
  inProject(
    { '.claude/settings.json': `{ "env": { "A": "${'x'.repeat(500)}",\t"B": "日本", } }` },
    (layout) => {
      const [, , source = '', carets = ''] = claire(layout, 'audit').stdout.split('\n');
      expect(source.length).toBeLessThan(120);
      expect(carets.indexOf('^')).toBe(source.lastIndexOf(',') + '日本'.length);
    },
  ));
