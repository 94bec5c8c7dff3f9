import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { html } from '../../scripts/context/html/markup.ts';
import { squarify, sum } from '../../scripts/context/html/squarify.ts';
import { inProject } from '../support/cli.ts';
import { claireInProcess } from '../support/in-process.ts';

const TOKEN = ['ghp', 'k3J9xQ2mV7bN4cR8tY1wZ5aL0sD6fG3hP9uE'].join('_');

const run = (files: Record<string, string>, ...args: string[]) =>
  inProject(files, async (layout) => {
    const result = await claireInProcess(layout, 'context', '--html', 'out.html', ...args);
    return { ...result, page: readFileSync(join(layout.root, 'out.html'), 'utf8') };
  });

test('shows the items and the findings, and keeps the JSON and the exit code', async () => {
  const files = { 'CLAUDE.md': `@gone.md\n${'word '.repeat(50)}` };
  const { page, status, stdout } = await run(files, '--budget', '1', '--format', 'json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ version: 1 });
  for (const text of ['data-key="CLAUDE.md"', 'import-missing', 'Budget: exceeded'])
    expect(page).toContain(text);
});

test('refers to nothing outside itself, and allows only its own script', async () => {
  const { page } = await run({ 'CLAUDE.md': 'Hello' });
  expect(page).not.toMatch(/\b(src|href)=|url\(|@import/);
  const script = /<script>([^]*)<\/script>/.exec(page)?.[1] ?? '';
  expect(page).toContain(`'sha256-${createHash('sha256').update(script).digest('base64')}'`);
});

test('escapes hostile names and text, and masks credentials', async () => {
  const { page } = await run({
    'CLAUDE.md': `@gone.md </samp><script>alert(1)</script> ${TOKEN}`,
    '.claude/rules/"><img onerror=alert(1)>\u202e.md': 'A rule.',
    [`.claude/rules/${TOKEN}.md`]: 'A rule.',
    '.claude/agents/a.md': '---\nname: "\' onfocus=\'x<svg>"\ndescription: Helps.\n---\nHelp.',
  });
  expect(page).toContain('&#34;&#62;&#60;img onerror');
  expect(page).toContain('&#60;script&#62;alert');
  expect(page).not.toMatch(/<img|<svg|<script>alert|' onfocus|\u202e/);
  expect(page).not.toContain(TOKEN.slice(4, 16));
});

test('escapes nested content once', () => {
  expect(html`<p>${['&', html`<b>${'<'}</b>`, false, 0]}</p>`.source).toBe(
    '<p>&#38;<b>&#60;</b>0</p>',
  );
});

test('gathers small items in one tile, and lists them all in the table', async () => {
  const rules = Array.from(
    { length: 130 },
    (_, n) => [`.claude/rules/${n}.md`, 'A rule.'] as const,
  );
  const { page } = await run(Object.fromEntries(rules));
  expect(page).toContain('118 smaller rule files');
  expect(page.match(/scope="row"/g)).toHaveLength(130);
});

test('replaces its own page, and no other file', async () => {
  const { page } = await run({});
  expect(page).toContain('Nothing loads');
  expect((await run({ 'out.html': page, 'CLAUDE.md': 'Hello' })).page).toContain('CLAUDE.md');
  expect(await run({ 'out.html': 'Mine' })).toMatchObject({ status: 2, stdout: '', page: 'Mine' });
});

test.each([[[1]], [[6, 6, 4, 3, 2, 2, 1]], [[100_000, 1, 1]]])('tiles %j', (weights) => {
  const boxes = squarify(weights, { x: 0, y: 0, width: 6, height: 4 });
  for (const [index, { x, y, width, height }] of boxes.entries()) {
    expect(width * height).toBeCloseTo((24 * (weights[index] ?? 0)) / sum(weights), 6);
    expect(Math.max(x + width - 6, y + height - 4)).toBeLessThan(1e-9);
    for (const later of boxes.slice(index + 1))
      expect(Math.max(later.x - x - width, later.y - y - height)).toBeGreaterThan(-1e-9);
  }
});
