import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { TEMPLATES } from '../../scripts/setup/templates.ts';
import { matchesBashCommand, parsePermissionRule } from '../../scripts/host/permission-rule.ts';
import { auditLayout } from '../support/audit.ts';
import { inProject } from '../support/cli.ts';
import type { Layout } from '../support/layout.ts';
import { SETTINGS, MANIFEST, NODE, read, init } from './initialised.ts';

const EVERY_STACK = {
  ...NODE,
  ...Object.fromEntries(
    ['yarn.lock', 'pnpm-lock.yaml', 'bun.lock'].flatMap((lockfile, index) => [
      [`js${index}/${lockfile}`, ''],
      [`js${index}/package.json`, MANIFEST],
    ]),
  ),
  'uv/pyproject.toml': '[tool.uv]\n[tool.ruff]\n[tool.mypy]\n[tool.pytest]',
  'uv/test_a.py': '',
  'poetry/pyproject.toml': '[tool.poetry]\n[tool.black]',
  'pip/requirements.txt': 'pytest',
  'pip/test_a.py': '',
  'Cargo.toml': '',
  'Cargo.lock': '',
  'go.mod': '',
  'go.sum': '',
  Gemfile: 'gem "rspec"\ngem "rubocop"',
  'Gemfile.lock': '',
  'pom.xml': '',
  'android/build.gradle': '',
  'android/gradlew': '',
};

const permissionsOf = (layout: Layout) =>
  (JSON.parse(read(layout, SETTINGS)) as { permissions: Record<string, string[]> }).permissions;

describe('a template', () => {
  test.for(TEMPLATES)('%s passes the audit for every stack, and never allows claire', (template) =>
    inProject(EVERY_STACK, (layout) => {
      expect(init(layout, template).stacks).toHaveLength(12);
      expect(auditLayout(layout).map(({ rule, message }) => `${rule}: ${message}`)).toEqual([]);
      const allows = (command: string) =>
        permissionsOf(layout)
          .allow?.map(parsePermissionRule)
          .some(({ tool, content }) => tool === 'Bash' && matchesBashCommand(content, command));
      expect(allows('go test ./...')).toBe(true);
      expect(allows('go test ./api')).toBe(template !== 'minimal');
      expect(allows('git commit -m x')).toBe(template === 'advanced');
      expect(allows('claire trust --yes')).toBe(false);
    }),
  );

  test('gives way to the rules that are there', () => {
    const rules = (permissions: object) => JSON.stringify({ permissions });
    const files = {
      ...NODE,
      [SETTINGS]: rules({
        allow: ['Bash(git push origin *)', 'Bash(npm ci:*)'],
        deny: ['Bash(npm test)'],
      }),
      '.claude/settings.local.json': rules({ ask: ['Bash(npm run *)'] }),
      '~/.claude/settings.json': rules({ deny: ['Bash(npx *)'] }),
    };
    return inProject(files, (layout) => {
      const { skipped } = init(layout, 'standard');
      expect(permissionsOf(layout)).toMatchObject({
        allow: ['Bash(git push origin *)', 'Bash(npm ci:*)'],
        ask: ['Bash(npm install *)', 'Bash(npm publish *)'],
      });
      expect(skipped.map(({ rule }) => rule)).toContain('Bash(git push *)');
    });
  });

  test('keeps the encoding of the file', () =>
    inProject(
      { [SETTINGS]: { text: '{ "model": "é" }', encoding: 'utf-16le', bom: true } },
      (layout) => {
        init(layout, 'minimal');
        expect(readFileSync(join(layout.root, SETTINGS), 'utf16le')).toMatch(
          /^\ufeff\{ "model": "é", "permissions"/,
        );
      },
    ));
});
