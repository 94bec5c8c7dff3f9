import { planInit, type InitPlan } from '../../../setup/init.ts';
import { TEMPLATES } from '../../../setup/templates.ts';
import { userConfigFolder } from '../../../workspace/config-folder.ts';
import { ChangeRefused, writeChange } from '../../../workspace/file-change.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { confirm, YES_FLAG } from '../../confirm.ts';
import { causeOf, notify, print, printJson } from '../../output.ts';
import { outcomeText, planJson, planText, shown, type Status } from './report.ts';

export default defineCommand({
  name: 'init',
  operands: '',
  maxOperands: 0,
  summary: "Detects the project's stacks and proposes a .claude/claire.yaml.",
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
  async run(_, { yes, settings: template, format }) {
    try {
      const plan = planInit({ cwd: process.cwd(), userFolder: userConfigFolder(), template });
      if (format === 'json') {
        printJson(planJson(plan, settle(plan, yes)));
        return 0;
      }
      print(planText(plan));
      const isAgreed = yes || (plan.changes.length > 0 && (await confirm('Write this?')));
      print(outcomeText(plan, settle(plan, isAgreed), template));
      return 0;
    } catch (error) {
      if (!(error instanceof ChangeRefused)) throw error;
      const reason = causeOf(error);
      if (format === 'json') printJson({ version: 1, status: 'refused', reason });
      else notify(`Nothing was written. ${reason}`);
      return 1;
    }
  },
});

function settle({ changes }: InitPlan, isAgreed: boolean): Status {
  if (changes.length === 0) return 'unchanged';
  if (!isAgreed) return 'previewed';
  let written = '';
  for (const change of changes) {
    try {
      writeChange(change);
    } catch (error) {
      throw new UserError(`${written}Could not write ${shown(change.path)}: ${causeOf(error)}.`);
    }
    written += `Wrote ${shown(change.path)}. `;
  }
  return 'written';
}
