import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { planInit } from '../../scripts/setup/init.ts';
import type { Template } from '../../scripts/setup/templates.ts';
import { writeChange } from '../../scripts/workspace/writing/file-change.ts';
import type { Layout } from '../support/layout.ts';

export const CONFIG = '.claude/claire.yaml';
export const SETTINGS = '.claude/settings.json';
export const MANIFEST = JSON.stringify({
  scripts: { test: 'vitest', lint: 'eslint .', build: 'tsc' },
  devDependencies: { prettier: '3', vitest: '4' },
});
export const NODE = { 'package.json': MANIFEST, 'package-lock.json': '{}' };

export const plan = ({ root, userFolder }: Layout, template?: Template) =>
  planInit({ cwd: root, userFolder, template });
export const read = ({ root }: Layout, name: string) => readFileSync(join(root, name), 'utf8');

/** Writes the plan, and proves that a second run has nothing to do. */
export function init(layout: Layout, template?: Template) {
  const planned = plan(layout, template);
  planned.changes.forEach(writeChange);
  expect(plan(layout, template).changes).toEqual([]);
  return planned;
}
