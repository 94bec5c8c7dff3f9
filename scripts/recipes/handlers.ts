// A recipe's entries in a settings file.
import { join } from 'node:path';
import type { JsonObject } from '../syntax/json-merge.ts';
import { hookEntries } from './hook-entries.ts';
import { settingsText, siblingOf, type Place } from './place.ts';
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

/** A handler stays the recipe's own when the user tunes its matcher, time-out or wording. */
export function isOwn(handler: JsonObject, recipe: Recipe, place: Place): boolean {
  if (Array.isArray(handler.args)) return handler.args.includes(scriptPath(recipe, place));
  return recipe.hooks.some(
    ({ handler: own }) =>
      own?.type !== undefined &&
      own.type === handler.type &&
      ['statusMessage', 'prompt'].some((field) => field in own && own[field] === handler[field]),
  );
}

export function isAddedIn(text: string | undefined, recipe: Recipe, place: Place): boolean {
  return hookEntries(text ?? '').some(({ handler }) => isOwn(handler, recipe, place));
}

/** Also true for a hook of the user's own that calls the script, and in a text that does not parse. */
export function needsFiles(text: string | undefined, recipe: Recipe, place: Place): boolean {
  return text?.includes(scriptName(recipe)) === true || isAddedIn(text, recipe, place);
}

export function isNeededBySibling(recipe: Recipe, place: Place): boolean {
  const sibling = siblingOf(place);
  return sibling !== undefined && needsFiles(settingsText(sibling), recipe, sibling);
}

export function filePaths(recipe: Recipe, { folder }: Place): string[] {
  const names = [
    ...(recipe.script ? [scriptName(recipe)] : []),
    ...Object.keys(recipe.files ?? {}),
  ];
  return names.map((name) => join(folder, name));
}
