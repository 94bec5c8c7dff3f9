import { planInit } from '../../../memory/init/init.ts';
import { TEMPLATES } from '../../../memory/init/templates.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { YES_FLAG } from '../../confirm.ts';
import { propose } from '../../proposal.ts';
import { here } from '../hooks/recipe-change.ts';
import { proposalFor } from './memory-change.ts';

export default defineCommand({
  name: 'memory init',
  operands: '',
  maxOperands: 0,
  summary: "Proposes a short CLAUDE.md from the project's own files.",
  progress: 'Reading the project',
  flags: {
    template: { type: 'choice', choices: TEMPLATES, help: 'The shape of the file.' },
    yes: YES_FLAG,
    format: FORMAT_FLAG,
  },
  examples: ['claire memory init', 'claire memory init --template agents-md --yes'],
  run: (_, { template, ...flags }) =>
    propose(flags, () => proposalFor(planInit(template, here()), 'Wrote')),
});
