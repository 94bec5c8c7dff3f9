import { planAdd } from '../../../memory/add/add.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { YES_FLAG } from '../../confirm.ts';
import { propose } from '../../proposal.ts';
import { here, SCOPE_FLAG } from '../hooks/recipe-change.ts';
import { PATHS_FLAG, proposalFor } from './memory-change.ts';

export default defineCommand({
  name: 'memory add',
  operands: '<rule>',
  maxOperands: 1,
  summary: 'Saves a rule in the right memory file, unless it is there already.',
  flags: { paths: PATHS_FLAG, scope: SCOPE_FLAG, yes: YES_FLAG, format: FORMAT_FLAG },
  examples: [
    'claire memory add "Store money as whole cents."',
    'claire memory add "Validate each request body." --paths "src/api/**" --yes',
    'claire memory add "Answer in German." --scope user',
  ],
  run: ([rule = ''], { paths, scope, ...flags }) =>
    propose(flags, () => proposalFor(planAdd({ ...here(), rule, paths, scope }), 'Added it to')),
});
