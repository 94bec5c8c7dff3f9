import { planInit } from '../../../setup/init.ts';
import { TEMPLATES } from '../../../setup/templates.ts';
import { userConfigFolder } from '../../../workspace/config/config-folder.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { YES_FLAG } from '../../confirm.ts';
import { propose } from '../../proposal.ts';
import { outcomeText, planJson, previewOf } from './report.ts';

export default defineCommand({
  name: 'init',
  operands: '',
  maxOperands: 0,
  summary: "Detects the project's stacks and proposes a .claude/claire.yaml.",
  progress: 'Reading the project',
  flags: {
    yes: YES_FLAG,
    settings: {
      type: 'choice',
      choices: TEMPLATES,
      optional: true,
      help: 'Also merge a permission template into .claude/settings.json.',
    },
    format: FORMAT_FLAG,
  },
  examples: ['claire init', 'claire init --settings standard --yes', 'claire init --format json'],
  run: (_, { settings: template, ...flags }) =>
    propose(flags, () => {
      const plan = planInit({ cwd: process.cwd(), userFolder: userConfigFolder(), template });
      return {
        changes: plan.changes,
        preview: previewOf(plan),
        outcome: (status) => outcomeText(plan, status, template),
        json: planJson(plan),
      };
    }),
});
