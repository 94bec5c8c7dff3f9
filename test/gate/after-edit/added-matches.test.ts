import { expect, test } from 'vitest';
import { addedMatches } from '../../../scripts/gate/after-edit/added-matches.ts';
import { revisionOf, type ToolCall } from '../../../scripts/gate/after-edit/revision.ts';

const write = (originalFile: string | null, content: string) => ({
  input: { content },
  response: { originalFile },
});
const edit = (originalFile: string | null, from: string, to: string, all = false) => ({
  input: { old_string: from, new_string: to, replace_all: all },
  response: { originalFile },
});
const cell = (old: string, source: string, mode = 'replace') => ({
  input: { notebook_path: 'n.ipynb', new_source: source, edit_mode: mode },
  response: { old_source: old },
});
const patched = (lines: string[]) => ({
  input: { content: 'BAD\nBAD one' },
  response: { type: 'update', originalFile: null, structuredPatch: [{ lines }] },
});

test.each<[string, ToolCall, number[], RegExp?]>([
  ['a new file', write(null, 'a\nBAD\n'), [2]],
  ['a kept line', write('BAD\na\n', 'BAD\nb\n'), []],
  ['a moved and indented line', write('BAD\na\nb\n', 'a\nb\n  BAD\n'), []],
  ['an edited line that keeps the text', write('BAD a\n', 'BAD b\n'), []],
  ['a copy of a line', write('BAD\na\n', 'BAD\na\nBAD\n'), [3]],
  ['a second match in a line', write('BAD\n', 'BAD BAD\n'), [1]],
  ['a new line above an edited one', write('BAD red box\n', 'BAD link\nBAD red box wide\n'), [1]],
  ['other line ends', write('BAD\r\n', 'BAD\nb'), [], /BAD$/],
  ['one forbidden text for another', write('BAD1', 'BAD2'), [1], /BAD\d/],
  ['a write known only by its patch', patched([' BAD', '-BAD', '+BAD one']), []],
  ['an edit', edit('a\nb\nb\n', 'b', 'BAD'), [2]],
  ['an edit of all', edit('a\nb\nb\n', 'b', 'BAD', true), [2, 3]],
  ['an edit that quotes the text as context', edit('BAD\na', 'BAD\na', 'BAD\nb'), []],
  ['an edit that completes the text', edit('a\nBAT', 'T', 'D'), [2]],
  ['an edit that removes it', edit('BAD', 'BAD', ''), []],
  ['an edit with a dollar sign', edit('BAD', 'BAD', 'BAD $&'), []],
  ['an edit without the original', edit(null, 'a', 'BAD'), [1]],
  ['a cell', cell('BAD', 'BAD\nBAD again'), [2]],
  ['a deleted cell', cell('', 'BAD', 'delete'), []],
  ['anchors', write(null, 'a BAD\nBAD\n'), [2], /^BAD$/],
  ['blank lines are no trailing space', write(null, 'a\n\nb \n'), [3], /\s+$/],
  ['a pattern that names a line end', write(null, 'a\ncatch {\n}\n'), [2], /catch \{\n\}/],
  ['a call with nothing in it', { input: {}, response: {} }, []],
])('%s', (_, call, lines, pattern = /BAD/) => {
  expect(addedMatches(pattern, revisionOf(call)).map(({ line }) => line)).toEqual(lines);
});
