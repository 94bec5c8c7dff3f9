import { planAddition } from '../../../recipes/add.ts';
import { recipesNamed } from '../../../recipes/lookup.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { YES_FLAG } from '../../confirm.ts';
import { propose } from '../../proposal.ts';
import { placeHere, proposalFor, SCOPE_FLAG } from './recipe-change.ts';
import { optionsFor, SESSION_START_FLAGS } from './session-start.ts';

export default defineCommand({
  name: 'hooks add',
  operands: '<recipe...>',
  summary: 'Adds ready-made hooks, which keep working without claire.',
  flags: {
    scope: SCOPE_FLAG,
    ...SESSION_START_FLAGS,
    yes: YES_FLAG,
    format: FORMAT_FLAG,
  },
  examples: [
    'claire hooks add stage-edits',
    'claire hooks add stage-edits --scope user --yes',
    'claire hooks add session-start --remote-only --existing replace',
  ],
  run: (names, { scope, ...flags }) =>
    propose(flags, async () => {
      const recipes = recipesNamed(names);
      const place = placeHere(scope);
      const options = await optionsFor(recipes, place, flags);
      const plan = planAddition(recipes, { place, options });
      return proposalFor('add', { recipes, scope }, plan);
    }),
});
