import { expect, test } from 'vitest';
import { findingsIn, fixed } from './support.ts';

const CONTENTS = '# T\n- [A](#a)\n- [B](#b)\n- [É](#%C3%A9)\n## A\n## B\n## É\n';

test.each([
  ['doc-contents-incomplete', `${CONTENTS}## D\n`, [8]],
  ['doc-contents-incomplete', `${CONTENTS}### Deeper\n`, []],
  ['doc-contents-incomplete', `${CONTENTS}## D\n## E\n## F\n`, []],
  ['doc-contents-incomplete', `${CONTENTS.replaceAll(')\n', ') is one way.\n')}## D\n`, []],
  ['doc-heading-skip', '# A\n### B\n## C\n', [2]],
  ['doc-heading-skip', '### A\n# B\n```sh\n### comment\n```\n', []],
  ['doc-heading-duplicate', '# T\n## A\n### x\n## A\n', [4]],
  ['doc-heading-duplicate', '## A\n### Options\n## B\n### Options\n', []],
  ['doc-fence-language', '```\nx\n```\n\n```text\nx\n```\n', [1]],
  ['doc-fence-language', '```\nx\n```\n\n```\ny\n```\n', [1]],
  ['doc-fence-language', '````md\n```\nx\n```\n````\n', []],
  ['doc-list-marker', '- a\n- b\n* c\n', [3]],
  ['doc-list-marker', '- a\n  * b\n\n* * *\n\n*c*\n```diff\n+ d\n```\n', []],
  ['doc-link-text', 'For more, [click here](b.md).\n', [1]],
  ['doc-link-text', '[Where to start](b.md), ![here](b.png), `[here](b.md)`\n', []],
])('%s on %j', async (rule, page, lines) => {
  const findings = await findingsIn({ 'a.md': page }, rule);
  expect(findings.map(({ line }) => line)).toEqual(lines);
  for (const { severity } of findings) expect(severity).toBe('suggestion');
});

test.each(['CHANGELOG.md', 'docs/release-notes/2.0.md'])(
  'leaves the style of %s alone',
  async (name) => {
    const files = { [name]: '# A\n### B\n### B\n- a\n* b\n' };
    const rules = ['doc-heading-skip', 'doc-heading-duplicate', 'doc-list-marker'];
    expect(await findingsIn(files, ...rules)).toEqual([]);
  },
);

test.each([
  ['doc-list-marker', '* a\n- b\n- c\n+ d\n', '- a\n- b\n- c\n- d\n'],
  ['doc-fence-language', '```\n{"a":1}\n```\n', '```json\n{"a":1}\n```\n'],
  [
    'doc-fence-language',
    '```\nx\n```\n```\n$ y\n```\n```\nz\n```\n',
    '```text\nx\n```\n```console\n$ y\n```\n```text\nz\n```\n',
  ],
  ['doc-fence-language', '~~~\r\nhello\r\n~~~\r\n', '~~~text\r\nhello\r\n~~~\r\n'],
])('%s mends %j', async (rule, before, after) => {
  expect(await fixed({ 'a.md': before }, rule)).toEqual({ 'a.md': after });
});

const TERMS = {
  '.claude/claire.yaml':
    'docs:\n  terms: { Github: GitHub, whitelist: allowlist, Acme: Acme Cloud, c++: C++ }\n',
};

test.each([
  ['Whitelist it on _Github_, in c++.', 'Allowlist it on _GitHub_, in C++.'],
  ['Acme is Acme Cloud.', 'Acme Cloud is Acme Cloud.'],
  ['[Github](#Github)', '[GitHub](#Github)'],
  ['`whitelist` --whitelist whitelist.txt a/whitelist my_whitelist whitelisted', undefined],
  ['<img alt="Github"> https://example.com/?whitelist [a][Github] [Github]', undefined],
])('doc-term on %j', async (before, after) => {
  const page = (line: string): string => `${line}\n\n[Github]: b.md\n`;
  const files = await fixed({ ...TERMS, 'a.md': page(before) }, 'doc-term');
  expect(files['a.md']).toBe(page(after ?? before));
});

test('a nearer claire.yaml lifts a term', async () => {
  const files = {
    ...TERMS,
    'a.md': 'Github\n',
    'old/a.md': 'Github\n',
    'old/.claude/claire.yaml': 'docs:\n  terms: { Github: Github }\n',
  };
  expect((await findingsIn(files, 'doc-term')).map(({ at }) => at)).toEqual(['a.md:1']);
});

test('a term whose fix would move an anchor is not mended unasked', async () => {
  const findings = await findingsIn({ ...TERMS, 'a.md': '# Whitelist\n# Github\n' }, 'doc-term');
  expect(findings.map(({ fix }) => fix?.safe)).toEqual([false, true]);
});
