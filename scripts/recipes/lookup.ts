import { quote } from '../syntax/phrases.ts';
import { fold, nearestName } from '../syntax/spelling.ts';
import { UserError } from '../workspace/user-error.ts';
import { RECIPES } from './catalog/index.ts';
import type { Recipe } from './recipe.ts';

/** What people look for among recipes, and claire.yaml already does. */
export const BUILT_IN = [
  { name: 'format', setting: 'afterEdit', summary: 'Formats each file that Claude edits.' },
  { name: 'lint', setting: 'afterEdit', summary: 'Lints each file that Claude edits.' },
  { name: 'protect', setting: 'guard.protect', summary: 'Keeps Claude from changing some files.' },
  { name: 'guard', setting: 'guard.destructive', summary: 'Stops destructive commands.' },
  { name: 'gate', setting: 'gate.checks', summary: 'Runs your checks before Claude stops.' },
] as const;

export function recipesNamed(names: readonly string[]): Recipe[] {
  if (names.length === 0) throw new UserError('Name a recipe. `claire hooks list` shows them.');
  return [...new Set(names)].map((name) => {
    const recipe = RECIPES.find((candidate) => candidate.name === name);
    if (!recipe) throw new UserError(whyUnknown(name));
    return recipe;
  });
}

function whyUnknown(name: string): string {
  const builtIn = BUILT_IN.find((candidate) => candidate.name === name);
  if (builtIn)
    return `${quote(name)} needs no recipe: it is the setting "${builtIn.setting}" in .claude/claire.yaml, which \`claire init\` proposes.`;
  const known = [...RECIPES, ...BUILT_IN].map((candidate) => candidate.name);
  const part = fold(name);
  const guess =
    nearestName(name, known) ??
    known.find((candidate) => part.length > 2 && fold(candidate).includes(part));
  const remedy = guess ? `Did you mean "${guess}"?` : '`claire hooks list` shows them.';
  return `There is no recipe ${quote(name)}. ${remedy}`;
}
