// Holds the model of the frontmatter parser against the real one, with one agent for each sample.
import { expect, test } from 'vitest';
import { readFrontmatter } from '../../scripts/host/frontmatter.ts';
import { stringAt } from '../../scripts/syntax/tree.ts';
import { runProbe } from '../support/claude.ts';
import { withLayout } from '../support/layout.ts';

// prettier-ignore
const DESCRIPTIONS = [
  // Plain values
  'a', 'a: b', 'a: b: c', 'a:', 'a: b:', 'a:\tb', '`a` b', '@a b', '%a b', '**a** b', '*a', '* a',
  '- a', '-a', '? a', ': a', ', a', '] a', '> a', '|a', '[a] b', '[a] [b]', '[a] <b>', '[a]', '[a',
  '{a} b', '{a', '{a: b}', 'C# a', 'a #1 b', 'a: b #1', '#1 a', '!a b', '&a b', '!a b: c', '“a: b”',
  'a --- b', 'a ... b', '12', 'true', '~', '', '2024-01-01', 'a\u0007b', 'a\u00a0b',
  // Quotes
  '"a "b" c"', '"a" b', '"a" and "b"', "'it's'", "'it''s'", '"a', '"C:\\dir"', '"a\\.b"', '"a\\/b"',
  '"a" b: c', '"a: b" c', '"a" #b', '"a"#b', '"a --- b"', '"a\n  b"', '"a\nb"', '"a: b\nc"',
  // Several lines
  '>\n  a\n  b', '|\n  a: b\n  c', '>\na\nb', '|\n\ta\n\tb', '|\n    a\n  b', '|\n  a\n  ---\n  b',
  'a\n  b', 'a\n\tb', 'a\nb', 'a\n  b: c', 'a: b\n  c', 'a\n  - b', 'a\n- b', 'a\n  b:', '\n  a\n  b',
  'a\n  #b\n  c', 'a\n<example>\nb\n</example>', 'a\nContext: b\nuser: "c"', '\n  a: b', '\na',
  // A second line that needs the retry
  '>\n  a\nx: [a] [b]', 'a #b\nx: a: b', 'a & b\n  c\nx: a: b', 'a\n  c\nx: a: b', '"a" #b\nx: a: b',
];

// prettier-ignore
const OTHER_LINES = [
  'x: [a,\n  b]', 'x: [a,\nb]', 'x: [\n  a,\n]', 'x: [\na\n]', 'x: [\n\ta\n]', 'x: [a,,b]', 'x: "a", "b"',
  'x:\n- a', 'x:\n\t- a', 'x:\n \t- a', 'x:\n  - a\n - b', 'x:\n  - **/a', 'x:\n  - @a', 'x: - a',
  'x:\n  - {a,b}/c', 'x:a', 'x:\ta', 'x : a', ' x: a', 'x = a', 'x: a\nx: b', 'x:\n  a: b: c',
  'x: {\n  "a": 1\n}', 'x: {{a}}', 'x2: a: b', 'x: &a b\ny: *a', 'x: !!foo a', '# a', '\t', '...',
  'stray', '- a', '<!-- a -->', 'x: a\ry: b', `${'x'.repeat(1100)}: a`,
];

const FIELDS = 'name: NAME\ndescription: a\n';
const OPENINGS = ['\n---\n', ' ---\n', '# a\n---\n', '--- \n', '---\n\n', '----\n', '---yaml\n'];
const CLOSINGS = ['---', '----\n', '--- a\n', '  ---\n', '...\n', '--\n', '', '\nText.\n\n---\n'];

const SAMPLES = [
  ...DESCRIPTIONS.map((value) => `---\nname: NAME\ndescription: ${value}\n---\n`),
  ...OTHER_LINES.map((lines) => `---\n${FIELDS}${lines}\n---\n`),
  ...OPENINGS.map((opening) => `${opening}${FIELDS}---\n`),
  ...CLOSINGS.map((closing) => `---\n${FIELDS}${closing}`),
]
  .flatMap((text) => [text, text.replaceAll('\n', '\r\n')])
  .map((text, index) => ({ name: `a${index}`, text: text.replace('NAME', `a${index}`) }));

/** Claude Code folds the lines of a quoted value differently under CRLF, which no rule relies on. */
const words = (text: string | undefined) => text?.trim().replace(/\s+/g, ' ');

test('frontmatter is read as Claude Code reads it', async () => {
  const files = new Map(SAMPLES.map(({ name, text }) => [`.claude/agents/${name}.md`, { text }]));
  const { requests } = await withLayout(files, 'project', (layout) => runProbe({}, layout));
  const listed = new Map(
    [...JSON.stringify(requests).matchAll(/\\n- (a\d+): (.*?) \(Tools: /g)].map(
      ([, name, escaped = '']) => [name, JSON.parse(`"${escaped}"`) as string],
    ),
  );

  const modelled = SAMPLES.map(({ text }) => {
    const { fields } = readFrontmatter({ text, encoding: 'utf-8', bom: false });
    return [text, words(stringAt(fields, 'description')?.value)];
  });
  expect(modelled).toEqual(SAMPLES.map(({ name, text }) => [text, words(listed.get(name))]));
});
