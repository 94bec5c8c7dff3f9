import { expect, test } from 'vitest';
import { runRules } from '../../scripts/audit/engine.ts';
import { defineRule, type Rule } from '../../scripts/audit/rule.ts';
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
