import { codeExcess } from '../scripts/syntax/code-parser.ts';
import { describe, expect, it } from 'vitest';
import { expandBraces } from '../scripts/host/path-patterns.ts';
import { nameMatcher } from '../scripts/syntax/invocations/glob.ts';
import { parseJson } from '../scripts/syntax/json.ts';
import { LimitExceeded, markdownExcess } from '../scripts/syntax/limits.ts';
import { parseShell } from '../scripts/syntax/shell.ts';
import { plainValue } from '../scripts/syntax/tree.ts';
import { parseYaml } from '../scripts/syntax/yaml.ts';
import { claireInProcess } from './support/in-process.ts';
import { withLayout } from './support/layout.ts';

const SETTINGS = '.claude/settings.json';
const SKILL = '.claude/skills/tables/SKILL.md';

const nested = (depth: number) => `${'['.repeat(depth)}1${']'.repeat(depth)}`;
const subshells = (depth: number) => `${'( '.repeat(depth)}true${' )'.repeat(depth)}`;
const skill = (fields: string, body = 'Format it.\n') =>
  `---\ndescription: Formats tables. Use when asked for one.\n${fields}\n---\n${body}`;
const hook = (command: string) =>
  JSON.stringify({ hooks: { Stop: [{ hooks: [{ type: 'command', command }] }] } });
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');

const ALIAS_BOMB = `a0: &a0 x\n${lines(20, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`;

function run(files: Record<string, string>, ...args: string[]) {
  const laidOut = new Map(Object.entries(files).map(([name, text]) => [name, { text }]));
  return withLayout(laidOut, 'project', (layout) => claireInProcess(layout, ...args));
}

async function findingsOn(files: Record<string, string>) {
  const { stdout, stderr } = await run(files, 'audit', '--format', 'json');
  expect(stderr).toBe('');
  const report = JSON.parse(stdout) as { findings: Record<string, string>[] };
  return report.findings.filter(({ severity }) => severity !== 'suggestion');
}

describe('the parsers', () => {
  it.each([
    ['JSON nesting', 100, (n: number) => parseJson(nested(n)).excess],
    ['YAML nesting', 100, (n: number) => parseYaml(nested(n)).fault?.excess],
    ['YAML length', 200_000, (n: number) => parseYaml('a'.repeat(n)).fault?.excess],
    ['Markdown length', 1_000_000, (n: number) => markdownExcess('a'.repeat(n))],
    ['Markdown lines', 50_000, (n: number) => markdownExcess('a\n'.repeat(n))],
    ['Markdown marks', 150_000, (n: number) => markdownExcess('|'.repeat(n))],
    ['quotations', 100, (n: number) => markdownExcess(`${'> '.repeat(n)}a`)],
    ['lists', 100, (n: number) => markdownExcess(lines(n, (at) => `${'  '.repeat(at)}- a`))],
    ['Python and JavaScript length', 256_000, (n: number) => codeExcess('a'.repeat(n))],
    ['shell length', 256_000, (n: number) => parseShell('a'.repeat(n)).excess],
  ])('take %s up to %i', (_, limit, excessAt) => {
    expect(excessAt(limit)).toBeUndefined();
    expect(excessAt(limit + 1)).toContain('more than');
  });

  it('give an alias the value of the latest anchor before it', () => {
    const { root } = parseYaml('[&a 1, *a, &a 2, *a]');
    expect(root && plainValue(root)).toEqual([1, 1, 2, 2]);
  });

  it('refuse braces that would take too long to expand', () => {
    expect(() => expandBraces('{a}'.repeat(50_000))).toThrow(LimitExceeded);
  });

  it.each([
    [`${'*a'.repeat(30)}*b`, 'a'.repeat(200), false],
    [`${'*a'.repeat(30)}*b`, `${'a'.repeat(200)}b`, true],
    ['*a*1', 'xa1a1', true],
    ['a*b*b', 'ab', false],
  ])('match the glob %s without backtracking', (glob, name, matches) => {
    expect(nameMatcher(glob)(name)).toBe(matches);
  });
});

describe('past a limit', () => {
  it.each([
    ['deep JSON', SETTINGS, `{"env":${nested(5000)}}`, '100 levels'],
    ['much JSON', SETTINGS, `[${'1,'.repeat(250_000)}1]`, '250,000 values'],
    ['deep frontmatter', SKILL, skill(`metadata: ${nested(5000)}`), '100 levels'],
    ['aliases', SKILL, skill(ALIAS_BOMB), '100,000 values'],
    ['an alias of itself', SKILL, skill('metadata: &a\n  - *a'), '100 levels'],
    ['a long skill', SKILL, skill('', 'a\n'.repeat(50_001)), '50,000 lines'],
    ['long memory', 'CLAUDE.md', 'a\n'.repeat(50_001), '50,000 lines'],
    ['deep Markdown', 'CLAUDE.md', `${'> '.repeat(101)}@./gone.md\n`, '100 levels'],
    ['a deep skill', SKILL, skill('', `${'- '.repeat(101)}a\n`), '100 levels'],
    ['a deep manifest', '.claude-plugin/plugin.json', `{"name":${nested(200)}}`, '100 levels'],
    ['deep shell', SETTINGS, hook(subshells(1000)), 'a command in it is nested'],
    ['deep folders', `${'d/'.repeat(101)}CLAUDE.md`, 'Be brief.\n', '100 levels'],
  ])('the audit warns of %s, and examines the rest', async (_, path, text, limit) => {
    expect(await findingsOn({ [path]: text, '.mcp.json': '{' })).toMatchObject([
      { severity: 'error', file: '.mcp.json' },
      { rule: 'file-unreadable', message: expect.stringContaining(limit) as string },
    ]);
  });

  it.each([
    ['a deep package.json', 'package.json', () => `{"scripts":{},"a":${nested(200)}}`],
    ['a large package.json', 'package.json', () => `{"scripts":{}}${' '.repeat(2 ** 24)}`],
    ['a large Makefile', 'Makefile', () => '#'.repeat(2 ** 24 + 1)],
    ['a large import', 'guide.md', () => 'a'.repeat(2 ** 24 + 1)],
  ])('the audit warns of %s that memory refers to', async (_, path, text) => {
    const memory = `Run \`npm run lint\` and \`make lint\`.\n${path === 'guide.md' ? '@guide.md' : ''}`;
    expect(await findingsOn({ 'CLAUDE.md': memory, [path]: text() })).toMatchObject([
      { rule: 'file-unreadable', file: path },
    ]);
  });

  it('lists are read down to the limit', async () => {
    const findings = await findingsOn({ 'CLAUDE.md': `${'- '.repeat(100)}@./gone.md\n` });
    expect(findings).toMatchObject([{ rule: 'import-missing' }]);
  });

  it('a rule lists no more in that file, and says so', async () => {
    const findings = await findingsOn({ 'CLAUDE.md': lines(1100, (n) => `@./gone-${n}.md`) });
    expect(findings).toHaveLength(1000);
    expect(findings.at(-1)?.message).toContain('lists no more');
  });

  it.each([
    ['a page', 'a\n'.repeat(50_001), 'big.md was not checked'],
    ['JSON', `\`\`\`json\n${nested(200)}\n\`\`\`\n`, 'passed over a part of big.md'],
    ['YAML', `\`\`\`yaml\na: ${nested(200)}\n\`\`\`\n`, 'passed over a part of big.md'],
    ['TOML', `\`\`\`toml\na = ${nested(200)}\n\`\`\`\n`, 'passed over a part of big.md'],
  ])('check-docs tells of %s, and checks the rest', async (_, text, notice) => {
    const files = { 'big.md': text, 'README.md': '[a](gone.md)\n' };
    const { stdout, stderr } = await run(files, 'check-docs');
    expect(stderr).toContain(notice);
    expect(stdout).toContain('gone.md');
    expect(stdout).not.toContain('doc-example-syntax');
  });
});

describe('a long hook script', () => {
  it.each([
    ['sh', 'run.sh', '# padding', 'jq -r .sessionId'],
    ['python3', 'run.py', '# padding', 'print(json.load(sys.stdin)["sessionId"])'],
    ['node', 'run.js', '// padding', 'JSON.parse(fs.readFileSync(0)).sessionId'],
  ])('for %s is read to its end', async (program, name, comment, code) => {
    const findings = await findingsOn({
      [SETTINGS]: hook(`${program} "$CLAUDE_PROJECT_DIR/${name}"`),
      [name]: lines(20_000, () => comment) + code,
    });
    expect(findings).toMatchObject([{ rule: 'hook-payload-field', line: 20_001 }]);
  });
});

describe('a hook script past the limit', () => {
  const settings = { [SETTINGS]: hook('node "$CLAUDE_PROJECT_DIR/run.js"') };

  it('is reported as not checked', async () => {
    const findings = await findingsOn({ ...settings, 'run.js': lines(40_000, () => 'work();') });
    expect(findings).toMatchObject([{ rule: 'file-unreadable', severity: 'warning' }]);
  });

  it('does not fail a strict audit when it is a bundle', async () => {
    const files = { ...settings, 'run.js': 'work();'.repeat(40_000) };
    const { stdout } = await run(files, 'audit', '--suggestions');
    expect(stdout).toContain('not checked');
    expect(await findingsOn(files)).toEqual([]);
  });
});
