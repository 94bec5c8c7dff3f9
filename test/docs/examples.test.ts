import { expect, test } from 'vitest';
import { findingsIn, fixed } from './support.ts';

const RULE = 'doc-example-syntax';
const fence = (language: string, code: string): string => `\`\`\`${language}\n${code}\n\`\`\`\n`;
const linesIn = async (page: string): Promise<number[]> =>
  (await findingsIn({ 'a.md': page }, RULE)).map(({ line }) => line);

test.each([
  ['a missing comma', 'json', '{\n"a": 1\n"b": 2\n}', 4],
  ['a trailing comma', 'json', '{\n"a": 1,\n}', 3],
  ['a missing brace', 'json', '{\n"a": {\n"b": 1\n}', 5],
  ['a brace too many', 'json', '{\n"a": 1\n}\n}', 5],
  ["Python's constants", 'json', '{ "a": True }', 2],
  ['single quotes', 'json', "{ 'a': 1 }", 2],
  ['a bare name', 'JSON title="a.json"', '{ a: 1 }', 2],
  ['a lone backslash', 'json', '{ "a": "C:\\Users" }', 2],
  ['a fault beside a comment', 'json', '// a.json\n{ "a": 1 "b": 2 }', 3],
  ['a fault beside dots in a string', 'json', '{ "key": "abc..." "b": 2 }', 2],
  ['a fault in the second value', 'json', '{ "a": 1 }\n{ "a" 1 }', 3],
  ['a missing comma in a fragment', 'json', '"scripts": {\n"a": "b"\n"c": "d"\n}', 4],
  ['bad indentation', 'yaml', 'a:\n    b: 1\n  c: 2', 4],
  ['an invisible character', 'yaml', 'a: 1\nb:\u200b\n  c: 2', 3],
  ['a tab', 'yml', 'a:\n\tb: 1', 3],
  ['a colon in a value', 'yaml', 'title: Note: this', 2],
  ['a bare glob', 'yaml', 'paths:\n  - *.ts', 3],
  ['an open list', 'yaml', 'a: [1, 2\nb: 3', 3],
  ['an open quote', 'yaml', 'a: "one\nb: 3', 4],
  ['a fault after a block of text', 'yaml', 'run: |\n  make all\nname: a: b', 4],
  ['a fault in the second document', 'yaml', 'a: 1\n---\nb: c: d', 4],
  ['an open inline table', 'toml', 'a = { b = 1', 3],
  ['a bare string', 'toml', '[a]\nname = demo', 3],
  ['a fault after alternatives', 'toml', 'a = 1\na = 2\nb = "open', 4],
])('reports %s', async (_, language, code, line) => {
  expect(await linesIn(fence(language, code))).toEqual([line]);
});

test.each([
  ['an ellipsis', 'json', '{ "a": 1, ... }'],
  ['an ellipsis in quotes', 'json', '{ "a": 1, "..." }'],
  ['comments', 'json', '{\n// why\n"a": 1, /* more */\n}'],
  ['a comment for a value', 'json', '{ "a": /* yours */ }'],
  ['a fragment', 'json', '"a": { "b": 1 },'],
  ['a fragment that closes its parent', 'json', '"a": { "b": 1 }\n}'],
  ['a beginning', 'json', '{\n"a": {\n"b": 1,'],
  ['a template', 'json', '{ "a": {{ value }} }'],
  ['a placeholder', 'json', '{ "port": <port> }'],
  ['types', 'json', '{ "a": string, "b": true | false }'],
  ['JSON Lines', 'json', '{"a":1}\n{"a":2}'],
  ['items of a list', 'json', '{"a":1},\n{"a":2}'],
  ['a request line', 'json', 'POST /items\n{ "a": 1 }'],
  ['a change', 'json', '{\n"a": 1 // [!code --]\n"a": 2 // [!code ++]\n}'],
  ['a file that allows commas', 'json', '{ "compilerOptions": {}, }'],
  ['another dialect', 'json5', '{ a: 1, }'],
  ['a Helm template', 'yaml', 'a: {{ .Values.a }}-x'],
  ['repeated keys', 'yaml', 'a: 1\na: 2'],
  ['an anchor that is not shown', 'yaml', 'a:\n  <<: *defaults'],
  ['frontmatter and its page', 'yaml', '---\nname: a\n---\n* Do: this: now'],
  ['the middle of a file', 'yaml', '    b: 1\n  c: 2'],
  ['separate snippets', 'yaml', 'a: 1\n\n# or as a list\n- 1'],
  ['notes', 'yaml', 'First step: read\n  then: write → done'],
  ['notes in tidy words', 'yaml', 'one: Plan\n  who: me\n\ntwo: Build\n  who: you'],
  ['alternatives', 'toml', '[a]\nb = 1\nb = 2\n[a]\nb = 3'],
  ['items of a TOML list', 'toml', '# First wins\n{ a = "#1" },  # one\n{ a = "2" },'],
  ['a blank to fill in', 'yaml', 'title: [Service name] API'],
  ["a skill's text", 'yaml', '## State\n- Branch: !`git branch`'],
  ['a placeholder in TOML', 'toml', 'port = <port>'],
  ['a comment that says it is wrong', 'toml', '# Wrong\nname = demo'],
])('passes %s', async (_, language, code) => {
  expect(await linesIn(fence(language, code))).toEqual([]);
});

const BROKEN = fence('json', '{ "a": 1, }');

test.each([
  `This is invalid:\n\n${BROKEN}`,
  `❌\n${BROKEN}`,
  `## Common mistakes\n\nOne.\n\nTwo.\n\nThree.\n\n${BROKEN}`,
  `${BROKEN}\nThe comma is incorrect. Remove it.\n`,
  `这是错误的：\n\n${BROKEN}`,
  `<!--\n${BROKEN}-->\n`,
  `\`\`\`\`md\n${BROKEN}\`\`\`\`\n`,
])('passes what the page does not offer for copying: %j', async (page) => {
  expect(await linesIn(page)).toEqual([]);
});

test('reports the twin of an example that is marked as wrong', async () => {
  expect(await linesIn(`Wrong:\n${BROKEN}Right:\n${BROKEN}Wrong:\n`)).toEqual([7]);
});

test('removes a trailing comma inside a quoted list, and keeps the line ends', async () => {
  const page = '> - ```json\r\n>   {\r\n>     "a": 1,\r\n>   }\r\n>   ```\r\n';
  expect(await fixed({ 'a.md': page }, RULE)).toEqual({ 'a.md': page.replace(',', '') });
});
