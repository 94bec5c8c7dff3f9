// What `hooks add` and `hooks remove` share.
import {
  placeOf,
  SCOPES,
  type Place,
  type Scope,
  type Whereabouts,
} from '../../../recipes/place.ts';
import type { RecipePlan } from '../../../recipes/plan.ts';
import type { Recipe } from '../../../recipes/recipe.ts';
import { series } from '../../../syntax/phrases.ts';
import { printable } from '../../../syntax/terminal.ts';
import { userConfigFolder } from '../../../workspace/config/config-folder.ts';
import { changeJson, diffOf, type Proposal } from '../../proposal.ts';

export const SCOPE_FLAG = {
  type: 'choice',
  choices: SCOPES,
  help: 'For the whole team, for you in this project, or for you in all projects.',
} as const;

const WORDS = {
  add: { written: 'Added', unchanged: 'There is nothing to add.' },
  remove: { written: 'Removed', unchanged: 'There is nothing to remove.' },
};

export function here(): Whereabouts {
  return { cwd: process.cwd(), userFolder: userConfigFolder() };
}

export function placeHere(scope: Scope): Place {
  return placeOf(scope, here());
}

export function proposalFor(
  action: keyof typeof WORDS,
  { recipes, scope }: { recipes: readonly Recipe[]; scope: Scope },
  { changes, notes, onWritten }: RecipePlan,
): Proposal {
  const names = recipes.map(({ name }) => name);
  const outcomes = {
    previewed: 'Nothing was written. To write it, run the same command with --yes.',
    written: `${WORDS[action].written} ${series(names)} (${scope} scope).`,
    unchanged: WORDS[action].unchanged,
  };
  return {
    changes,
    onWritten,
    preview: [...changes.map(diffOf), notes.map(printable)],
    outcome: (status) => `${outcomes[status]}\n`,
    json: { scope, recipes: names, files: changes.map(changeJson), notes },
  };
}
