// A recipe's entries in a settings file.
import { join } from 'node:path';
import type { JsonObject } from '../syntax/json-merge.ts';
import type { Place } from './place.ts';
import type { Recipe, RecipeHook } from './recipe.ts';

/** The path of a recipe's script from the `.claude` folder. */
export function scriptName({ name }: Recipe): string {
  return `hooks/${name}.mjs`;
}

/** The item that a hook adds to its event's list. */
export function groupFor(recipe: Recipe, hook: RecipeHook, place: Place): JsonObject {
  const { matcher, handler = {} } = hook;
  const { args = [], ...fields } = handler;
  const whole =
    'type' in handler
      ? handler
      : { type: 'command', command: 'node', args: [scriptPath(recipe, place), ...args], ...fields };
  return { ...(matcher !== undefined && { matcher }), hooks: [whole] };
}

/** The exec form expands no variable for the user's folder, so that path is written out. */
function scriptPath(recipe: Recipe, { scope, folder }: Place): string {
  const name = scriptName(recipe);
  return scope === 'user' ? join(folder, name) : `\${CLAUDE_PROJECT_DIR}/.claude/${name}`;
}
