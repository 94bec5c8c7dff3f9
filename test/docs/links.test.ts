import { expect, test } from 'vitest';
import { headingsOf } from '../../scripts/docs/links/headings.ts';
import { linksOf } from '../../scripts/docs/links/links.ts';
import type { Page } from '../../scripts/docs/page.ts';
import { ProjectFiles } from '../../scripts/workspace/project/project-files.ts';

function pageOf(text: string, format: Page['format'] = 'markdown'): Page {
  const file = { path: '/project/page', text, encoding: 'utf-8', bom: false } as const;
  return { file, format, project: new ProjectFiles('/project') };
}

test.each<[Page['format'], string, string[]]>([
  ['markdown', '[a](a.md "Title") [b](<b c.md>) [c](c_(1).md)', ['a.md', 'b c.md', 'c_(1).md']],
  ['markdown', '[![badge](b.svg)](a.md)', ['b.svg', 'a.md']],
  ['markdown', '[a]: a.md\n[^1]: note\n\n[Note]: this is prose', ['a.md']],
  ['markdown', '<https://a.test/x>, (https://b.test/y).', ['https://a.test/x', 'https://b.test/y']],
  ['markdown', '<a href="a"><img src=b srcset="c 1x, d 2x"></a>', ['a', 'b', 'c', 'd']],
  ['markdown', '`[a](a)` \\[b](b) <!-- [c](c) --> [d](two words)\n\n    [e](e)', []],
  ['markdown', '<Tab>\n```html\n<img src="a">\n```\n</Tab>', []],
  ['rst', '`A <a.txt>`_, `B <b_>`_, :doc:`c`, :doc:`D <d>`, ``:doc:`e```', ['a.txt', 'c', 'd']],
  ['rst', '.. image:: a.png\n.. include:: b.rst\n.. include:: <isonum.txt>', ['a.png', 'b.rst']],
  ['rst', '.. toctree::\n   :maxdepth: 2\n\n   a\n   Title <b>\n\nText', ['a', 'b']],
  ['rst', 'Write::\n\n  .. image:: a.png\n\n.. a comment\n   :doc:`b`', []],
])('links in %s: %j', (format, text, targets) => {
  const links = linksOf(pageOf(text, format));
  expect(links.map(({ target }) => target)).toEqual(targets);
  expect(links.map(({ span }) => text.slice(span.start, span.end))).toEqual(targets);
});

test.each([
  ['# Use `a_b` *now*! ##', ['use-a_b-now']],
  ['# A\n\nA\n---\n', ['a', 'a-1']],
  ['## [Q](q.md) &amp; [A][a]', ['q--a']],
  ['## 🚀 Start\r\n', ['-start']],
  ['## Title {#own-id}', ['own-id']],
  ['```sh\n# comment\n```', []],
])('anchors of %j', (text, anchors) => {
  expect(headingsOf(pageOf(text).file).map(({ anchor }) => anchor)).toEqual(anchors);
});
