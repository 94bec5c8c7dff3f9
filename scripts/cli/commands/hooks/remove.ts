import { scopesWith } from '../../../recipes/list.ts';
import { recipesNamed } from '../../../recipes/lookup.ts';
import type { Scope } from '../../../recipes/place.ts';
import type { Recipe } from '../../../recipes/recipe.ts';
import { planRemoval } from '../../../recipes/remove.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { YES_FLAG } from '../../confirm.ts';
import { propose } from '../../proposal.ts';
import { here, placeHere, proposalFor, SCOPE_FLAG } from './recipe-change.ts';

export default defineCommand({
  name: 'hooks remove',
  operands: '<recipe...>',
  summary: 'Takes ready-made hooks out again.',
  flags: { scope: SCOPE_FLAG, yes: YES_FLAG, format: FORMAT_FLAG },
  examples: [
    'claire hooks remove stage-edits',
    'claire hooks remove stage-edits --scope user --yes',
  ],
  run: (names, { scope, ...flags }) =>
    propose(flags, () => {
      const recipes = recipesNamed(names);
      const plan = planRemoval(recipes, placeHere(scope));
      const notes = [...plan.notes, ...recipes.flatMap((recipe) => notesOnOthers(recipe, scope))];
      const present = recipes.filter((recipe) => scopesWith(recipe, here()).includes(scope));
      return proposalFor(
        'remove',
        { recipes: present.length > 0 ? present : recipes, scope },
        { ...plan, notes },
      );
    }),
});

function notesOnOthers(recipe: Recipe, scope: Scope): string[] {
  return scopesWith(recipe, here())
    .filter((other) => other !== scope)
    .map(
      (other) => `${recipe.name} stays in the ${other} scope. For that one, use --scope ${other}.`,
    );
}
