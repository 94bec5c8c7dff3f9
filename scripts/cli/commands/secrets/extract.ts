import { planExtraction, type Extraction } from '../../../extraction/plan.ts';
import { stepsOf } from '../../../extraction/steps.ts';
import { LOADER_NAME } from '../../../extraction/wiring.ts';
import { SOURCES } from '../../../recipes/sources.ts';
import { userConfigFolder } from '../../../workspace/config/config-folder.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { YES_FLAG } from '../../confirm.ts';
import { causeOf, notify } from '../../output.ts';
import { propose, shown } from '../../proposal.ts';
import { unreadNotice } from '../../report.ts';
import { proposalFor } from './extract-report.ts';

export default defineCommand({
  name: 'secrets extract',
  operands: '',
  maxOperands: 0,
  summary: "Moves a project's credentials into an env file that git ignores.",
  progress: 'Scanning for credentials',
  flags: {
    yes: YES_FLAG,
    skip: { type: 'list', value: 'item', help: 'Leave this item of the plan where it is.' },
    rename: { type: 'list', value: 'item=NAME', help: "Choose an item's variable." },
    'env-file': {
      type: 'string',
      value: 'path',
      help: 'The file for the values. At first, .claude/secrets.env.',
    },
    format: FORMAT_FLAG,
  },
  examples: [
    'claire secrets extract',
    'claire secrets extract --skip 3fa91 --rename b07c2=DEPLOY_TOKEN --yes',
    'claire secrets extract --env-file .env.local --format json',
  ],
  run: (_, { yes, format, skip, rename, 'env-file': envFile }) =>
    propose({ yes, format }, () => {
      const loaderSource = SOURCES.get(LOADER_NAME);
      if (loaderSource === undefined) throw new Error(`${LOADER_NAME} is missing from claire.`);
      const whereabouts = { cwd: process.cwd(), userFolder: userConfigFolder() };
      const plan = planExtraction({ ...whereabouts, skip, rename, envFile, loaderSource });
      for (const file of plan.setup.unreadable) notify(unreadNotice(file, 'scanned'));
      return { ...proposalFor(plan), write: () => write(plan) };
    }),
});

function write(plan: Extraction): void {
  for (const step of stepsOf(plan)) {
    try {
      step.run();
    } catch (error) {
      throw new UserError(
        `Could not ${step.verb} ${shown(step.path)}: ${plan.mask(causeOf(error))}. No value is lost. Mend that and run this again.`,
      );
    }
  }
}
