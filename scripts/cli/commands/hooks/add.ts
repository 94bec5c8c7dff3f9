import { planAddition } from '../../../recipes/add.ts';
import { recipesNamed } from '../../../recipes/lookup.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { YES_FLAG } from '../../confirm.ts';
import { propose } from '../../proposal.ts';
import { placeHere, proposalFor, SCOPE_FLAG } from './recipe-change.ts';

export default defineCommand({
  name: 'hooks add',
  operands: '<recipe...>',
  summary: 'Adds ready-made hooks, which keep working without claire.',
  flags: {
    scope: SCOPE_FLAG,
    yes: YES_FLAG,
    format: FORMAT_FLAG,
  },
  examples: ['claire hooks add stage-edits', 'claire hooks add stage-edits --scope user --yes'],
  run: (names, { scope, yes, format, ...options }) =>
    propose({ yes, format }, () => {
      const recipes = recipesNamed(names);
      const plan = planAddition(recipes, { place: placeHere(scope), options });
      return proposalFor('add', { recipes, scope }, plan);
    }),
});
