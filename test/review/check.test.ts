import { expect, test, vi } from 'vitest';
import { checkVerdict } from '../../scripts/review/verdict/check.ts';
import { taskOwners } from '../../scripts/workspace/task/owners.ts';
import { recordOnTask } from '../../scripts/workspace/task/records.ts';
import { commitAll, git } from '../support/git.ts';
import { claireInProcess } from '../support/in-process.ts';
import { edit, lines, withChange } from './repository.ts';

const BEFORE = { 'src/a.ts': lines(9), 'gone.ts': lines(4, 'gone') };
const EDITS = { 'src/a.ts': lines(3), 'gone.ts': null, 'logo.png': '\x01\0\0\0\x02' };
const BRIEF = ['An empty cart costs `0`.'];

const verdict = (outcome: string, rest = {}) =>
  JSON.stringify({ verdict: outcome, summary: 'Why.', ...rest });
const citing = (finding: object, outcome = 'PASS') =>
  verdict(outcome, {
    findings: [{ file: 'src/a.ts', line: 3, severity: 'warning', message: 'Mend it.', ...finding }],
  });
const judging = (outcome: string, met: boolean, ...criteria: string[]) =>
  verdict(outcome, {
    criteria: criteria.map((criterion) => ({ criterion, met, evidence: 'Seen.' })),
  });

function problemsOf(text: string, criteria?: string[]) {
  return withChange(BEFORE, EDITS, ({ root }) => {
    const checked = checkVerdict(text, { cwd: `${root}/src`, criteria });
    expect(checked.verdict === undefined).toBe(checked.problems.length > 0);
    return checked.problems;
  });
}

test.for<[string, string, string[]?]>([
  ['YAML with an empty list', 'verdict: PASS\nsummary: Fine.\nfindings:\n'],
  ['a fenced block in a reply', `Here it is.\n\n\`\`\`json\n${verdict('PASS')}\n\`\`\`\n`],
  ['the last line', citing({})],
  ['a removed line', citing({ line: 9, old: true })],
  ['a line of a deleted file', citing({ file: 'gone.ts', line: 4 })],
  ['an unchanged file', citing({ file: './README.md', line: 1 })],
  ['a binary file', citing({ file: 'logo.png', line: undefined })],
  ['FAIL for a blocking finding', citing({ severity: 'blocking' }, 'FAIL')],
  ['a rewrapped quotation', judging('PASS', true, 'an empty cart\ncosts 0'), BRIEF],
  [
    'a quotation without braces',
    judging('PASS', true, 'It returns ok: true'),
    ['It returns {"ok": true}'],
  ],
  ['FAIL for an unmet criterion', judging('FAIL', false, ...BRIEF), BRIEF],
  ['REVISE though all is met', judging('REVISE', true, ...BRIEF), BRIEF],
])('valid: %s', async ([, text, criteria]) => {
  expect(await problemsOf(text, criteria)).toEqual([]);
});

test.for<[string, string, string[]?]>([
  ['This is not a verdict', 'Looks good to me.'],
  ['Line 2 does not parse', 'verdict: PASS\nsummary: a: b\n'],
  ['verdict: This must be "PASS", "FAIL" or "REVISE"', verdict('LGTM')],
  ['"summary" is missing', 'verdict: PASS'],
  ['Did you mean "findings"?', verdict('PASS', { finding: [] })],
  ['findings[0].line: This must be one line number', citing({ line: '2-3' })],
  ['has 3 lines, so no line 4', citing({ line: 4 })],
  ['had 4 lines before the change', citing({ file: 'gone.ts', line: 5 })],
  ['Add "line", from 1 to 3', citing({ line: undefined })],
  ['Drop "line"', citing({ file: 'logo.png' })],
  ['There is no file "a.ts"', citing({ file: 'a.ts' })],
  ['There is no file "src"', citing({ file: 'src' })],
  ['There is no file "../home"', citing({ file: '../home' })],
  ['Drop "old"', citing({ file: 'logo.png', old: true })],
  ['PASS contradicts the blocking finding', citing({ severity: 'blocking' })],
  ['FAIL needs an unmet criterion or a blocking finding', citing({}, 'FAIL')],
  ['this review has no brief', verdict('REVISE')],
  ['PASS contradicts the unmet criterion', judging('PASS', false, ...BRIEF), BRIEF],
  ['A criterion is not judged', verdict('PASS'), BRIEF],
  ['The brief has no such criterion', judging('PASS', true, ...BRIEF, 'It is fast'), BRIEF],
  ['judged twice', judging('PASS', true, ...BRIEF, ...BRIEF), BRIEF],
])('invalid: %s', async ([message, text, criteria]) => {
  expect(await problemsOf(text, criteria)).toEqual([expect.stringContaining(message)]);
});

test('the command reads a file, and takes a ref and criteria', () =>
  withChange(BEFORE, EDITS, async (layout) => {
    commitAll(layout.root);
    edit(layout, { 'verdict.json': citing({ file: 'gone.ts', severity: 'blocking' }, 'FAIL') });
    const check = (...args: string[]) => claireInProcess(layout, 'review', 'check', ...args);

    const valid = await check('verdict.json', '--ref', 'HEAD~1', '--format', 'json');
    expect(JSON.parse(valid.stdout)).toEqual({
      version: 1,
      valid: true,
      verdict: 'FAIL',
      problems: [],
    });
    expect(valid.status).toBe(0);
    expect((await check('verdict.json', '--ref', 'HEAD')).status).toBe(1);
    expect(
      (await check('verdict.json', '--ref', 'HEAD~1', '--criterion', 'Fast')).stdout,
    ).toContain('not judged');
    expect((await check('missing.json')).status).toBe(2);
  }));

test('an open task gives both commands its brief and its starting point', () =>
  withChange(BEFORE, {}, async (layout) => {
    const claire = (...args: string[]) => claireInProcess(layout, ...args);
    const { root, userFolder } = layout;
    const brief = { outcome: 'Carts add up', criteria: ['An empty cart costs 0'], outOfScope: [] };
    const baseline = { commit: git(root, 'rev-parse', 'HEAD').trim(), pending: {} };
    vi.stubEnv('CLAIRE_HOME', `${userFolder}/claire`);
    recordOnTask('carts', { kind: 'start', root, brief, baseline });
    taskOwners.write(root, { id: 'carts' });
    edit(layout, EDITS);
    commitAll(layout.root);
    edit(layout, { 'verdict.json': citing({ file: 'gone.ts' }) });

    const { stdout } = await claire('review', 'scope');
    expect(stdout).toContain('Criterion: An empty cart costs 0');
    expect(stdout).toContain('gone.ts (deleted');
    expect((await claire('review', 'check', 'verdict.json')).stdout).toMatch(
      /:\n.*not judged.*\n$/,
    );
    expect((await claire('review', 'scope', '--no-task')).stdout).not.toMatch(/Criterion|gone/);
  }));
