import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { auditLayout } from '../support/audit.ts';
import { claireInProcess } from '../support/in-process.ts';
import { findingsIn, withDocs } from './support.ts';

const TEXT = '# Notes\r\n\r\n[Guide](Guide.md), [old](old/guide.md)\r\n';
const FILES = { 'notes.md': TEXT, 'guide.md': '# Guide\n' };

test('--diff previews, --fix applies what is safe, and --fix-unsafe the rest', () =>
  withDocs(FILES, async (layout) => {
    const run = (flag: string) => claireInProcess(layout, 'check-docs', flag);
    const notes = () => readFileSync(join(layout.root, 'notes.md'), 'utf8');
    const preview = await run('--diff');
    expect(preview.stdout).toContain('+[Guide](guide.md), [old](old/guide.md)');
    expect(preview.stderr).toContain('Add --fix-unsafe to see 1 more.');
    expect(notes()).toBe(TEXT);
    expect((await run('--fix')).status).toBe(1);
    expect(notes()).toBe(TEXT.replace('Guide.md', 'guide.md'));
    expect((await run('--fix-unsafe')).status).toBe(0);
    expect((await run('--fix-unsafe')).stdout).toContain('Fixed 0 findings.');
  }));

test('explain and SARIF describe the docs rules', () =>
  withDocs(FILES, async (layout) => {
    const run = (...args: string[]) => claireInProcess(layout, ...args);
    expect((await run('explain', 'doc-link-case')).stdout).toMatch(/^doc-link-case \(error\)/);
    expect((await run('explain', 'doc-link-cas')).stderr).toContain('mean "doc-link-case"?');
    const { stdout } = await run('check-docs', '--format', 'sarif');
    expect(stdout).toContain('"id": "doc-link-case"');
    expect(stdout).not.toContain('"ruleIndex": -1');
  }));

test('claire.yaml and comments regrade and silence the docs rules', async () => {
  const files = {
    '.claude/claire.yaml': 'audit:\n  ignore: [old/]\n  rules: { doc-link-broken: warning }\n',
    'README.md': '[a](a.md)\n\n<!-- claire-ignore doc-link-broken -->\n[b](b.md)\n',
    'old/README.md': '[a](a.md)\n',
  };
  expect(await findingsIn(files, 'doc-link-broken')).toMatchObject([
    { at: 'README.md:1', severity: 'warning' },
  ]);
  expect(await withDocs(files, auditLayout)).toEqual([]);
});
