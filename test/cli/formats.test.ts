import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import MarkdownIt from 'markdown-it';
import { expect, inject, test } from 'vitest';
import { parse } from 'yaml';
import { FORMATS } from '../../scripts/audit/reporters/index.ts';
import { PROJECT_ROOT } from '../../scripts/dev/project-root.ts';
import { claire, inProject } from '../support/cli.ts';
import { BROKEN_SETTINGS } from '../support/samples.ts';

const AWKWARD_FOLDER = 'a b,c:%|<i>[x](y)\n::error::\u001b[2J\u009bé';
const AWKWARD = { [`${AWKWARD_FOLDER}/.claude/settings.json`]: BROKEN_SETTINGS };

const report = (format: string, ...args: string[]) =>
  inProject(AWKWARD, (layout) => claire(layout, 'audit', '--format', format, ...args).stdout);

test.for(FORMATS)('%s lets no control character through', async (format) => {
  const output = await report(format, '--checklist', '--list-files');
  expect(output).toContain('json-syntax');
  expect(output.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

test('sarif is valid against the 2.1.0 schema', async () => {
  const path = 'node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json';
  const schema = JSON.parse(readFileSync(join(PROJECT_ROOT, path), 'utf8')) as object;
  const ajv = new Ajv2020({ strict: false, validateFormats: false, unicodeRegExp: false });
  const log = JSON.parse(await report('sarif')) as { runs: { results: unknown[] }[] };
  expect(ajv.validate(schema, log), ajv.errorsText()).toBe(true);
  expect(ajv.validate(schema, { ...log, runs: [{}] })).toBe(false);
  expect(log.runs[0]?.results[0]).toMatchObject({
    ruleId: 'json-syntax',
    level: 'error',
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: `${encodeURIComponent(AWKWARD_FOLDER)}/.claude/settings.json` },
          region: { startLine: 2, startColumn: 20, endColumn: 21 },
        },
      },
    ],
  });
});

test('github gives one annotation for each finding, whatever the file is called', async () => {
  const commands = (await report('github')).split('\n').filter((line) => line.startsWith('::'));
  expect(commands).toEqual([
    expect.stringMatching(
      /^::error file=a b%2Cc%3A%25[^,:]*,line=2,col=20,title=json-syntax::This turns/,
    ),
  ]);
});

test('markdown keeps a file name as text in its cell', async () => {
  const html = new MarkdownIt({ html: true }).render(await report('markdown'));
  expect(html).toContain('<td>a b,c:%|&lt;i&gt;[x](y)');
  expect(html).not.toMatch(/<(i|a)\b/);
});

test("the GitHub action's step annotates and fails, and takes a path as data", () =>
  inProject({ '$(x) y/.claude/settings.json': BROKEN_SETTINGS }, ({ root, home }) => {
    const release = inject('release');
    const action = parse(readFileSync(join(release, 'action.yml'), 'utf8')) as {
      runs: { steps: { run: string }[] };
    };
    const { status, stdout } = spawnSync('bash', ['-e', '-c', action.runs.steps[0]?.run ?? ''], {
      cwd: root,
      encoding: 'utf8',
      env: {
        PATH: process.env.PATH,
        HOME: home,
        GITHUB_ACTION_PATH: release,
        INPUT_PATH: '$(x) y\n',
        INPUT_STRICT: 'true',
        GITHUB_STEP_SUMMARY: join(home, 'summary.md'),
      },
    });
    expect(stdout).toContain('::error file=$(x) y/.claude/settings.json,line=2');
    expect(stdout).toContain('comma. ($(x) y/.claude/settings.json:2, json-syntax)\n');
    expect(readFileSync(join(home, 'summary.md'), 'utf8')).toMatch(/^\| error .*`json-syntax`/m);
    expect(status).toBe(1);
  }));
