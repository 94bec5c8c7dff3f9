import { join } from 'node:path';
import type { JsonObject } from '../syntax/json-merge.ts';
import { changeTo, readToChange, type PlannedChange } from '../workspace/file-change.ts';
import { planJsonAddition } from '../workspace/json-addition.ts';
import { groupFor, scriptName } from './handlers.ts';
import type { Recipe, RecipeContext } from './recipe.ts';

export interface RecipePlan {
  changes: PlannedChange[];
  notes: string[];
}

/** Writes nothing. Throws `ChangeRefused` for a file that cannot be added to. */
export function planAddition(recipes: readonly Recipe[], context: RecipeContext): RecipePlan {
  const { place } = context;
  const hooks: Record<string, JsonObject[]> = {};
  for (const recipe of recipes)
    for (const hook of recipe.hooks) (hooks[hook.event] ??= []).push(groupFor(recipe, hook, place));
  const files = recipes
    .flatMap((recipe) =>
      Object.entries({
        ...(recipe.script && { [scriptName(recipe)]: recipe.script(context) }),
        ...recipe.files,
      }),
    )
    .map(([name, text]) => {
      const path = join(place.folder, name);
      return readToChange(place.disk, path) ? undefined : changeTo(path, undefined, text);
    });
  const settings = planJsonAddition(place.disk, place.settingsPath, { hooks });
  return {
    changes: [...files, settings].filter((change) => change !== undefined),
    notes: recipes.flatMap(({ note }) => note ?? []),
  };
}
