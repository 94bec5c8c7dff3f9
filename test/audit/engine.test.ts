import { expect, test } from 'vitest';
import { runRules, withoutRepeats } from '../../scripts/audit/engine.ts';
import { makeExecutable } from '../../scripts/audit/fix.ts';
import { defineRule, type Problem, type Rule } from '../../scripts/audit/rule.ts';
import { Disk } from '../../scripts/workspace/disk.ts';
import { emptySetup } from '../../scripts/workspace/discovery/setup.ts';

const setups = [emptySetup('project', '/project', new Disk())];

function reporting(id: string, changes: Partial<Rule> = {}): Rule {
  const rule = defineRule({
    id,
    severity: 'error',
    loses: 'detail',
    summary: '',
    reason: '',
    on: () => ['/project/CLAUDE.md'],
    check: (file, { report }) => report({ file, message: id }),
  });
  return { ...rule, ...changes };
}

test('a rule that throws is recorded, and the others still run', () => {
  const run = () => {
    throw new Error('bug');
  };
  expect(runRules([reporting('first', { run }), reporting('second')], setups)).toMatchObject({
    findings: [{ rule: 'second' }],
    failures: [{ rule: 'first' }],
  });
});

test('a rule silences those that it supersedes', () => {
  const rules = [reporting('echo'), reporting('cause', { supersedes: ['echo'] })];
  expect(runRules(rules, setups).findings).toMatchObject([{ rule: 'cause' }]);
});

test.for([
  ['error', undefined, { severity: 'error', fix: { safe: true } }],
  ['error', 'warning', { severity: 'warning', fix: { safe: false } }],
  ['warning', 'error', { severity: 'warning', fix: { safe: true } }],
] as const)('a rule of severity %s that reports %s', ([ruleSeverity, severity, expected]) => {
  const problem: Problem = { file: '/a.sh', message: '', severity, fix: makeExecutable('/a.sh') };
  const rule = reporting('rule', { severity: ruleSeverity, run: ({ report }) => report(problem) });
  expect(runRules([rule], setups).findings).toMatchObject([expected]);
});

test('findings at one position are repeats only when they say the same', () => {
  const run: Rule['run'] = ({ report }) => {
    for (const message of ['first', 'second', 'first']) report({ file: '/a.json', message });
  };
  const { findings } = runRules([reporting('rule', { run })], setups);
  expect(withoutRepeats(findings)).toMatchObject([{ message: 'first' }, { message: 'second' }]);
});
