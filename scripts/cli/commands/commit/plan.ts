import { planCommits } from '../../../commit/plan/plan-commits.ts';
import { commitConventionOf } from '../../../workspace/commit-convention/convention.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { print, printJson } from '../../output.ts';
import { describePlan } from './plan-text.ts';

export default defineCommand({
  name: 'commit plan',
  operands: '',
  maxOperands: 0,
  summary: 'Groups the uncommitted changes into commits that each work, and changes nothing.',
  progress: 'Grouping the changes',
  flags: {
    regroup: { type: 'boolean', help: 'Also split the files that are staged whole.' },
    format: FORMAT_FLAG,
  },
  examples: ['claire commit plan', 'claire commit plan --regroup --format json'],
  async run(_, { regroup, format }) {
    const cwd = process.cwd();
    const plan = planCommits({ cwd, convention: await commitConventionOf(cwd), regroup });
    if (format === 'json') printJson(plan);
    else print(describePlan(plan));
    return plan.heldBack.length > 0 ? 1 : 0;
  },
});
