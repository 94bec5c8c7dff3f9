import { join } from 'node:path';
import type { JsonObject } from '../syntax/json-merge.ts';
import { parseJson } from '../syntax/json.ts';
import { series } from '../syntax/phrases.ts';
import { withPlainLineEnds } from '../syntax/span.ts';
import { nodeAt } from '../syntax/tree.ts';
import { UserError } from '../workspace/user-error.ts';
import { ChangeRefused, changeTo, readToChange } from '../workspace/writing/file-change.ts';
import type { FileChange } from '../workspace/writing/file-change.ts';
import { planJsonAddition } from '../workspace/writing/json-addition.ts';
import { earlierBlanks, noteBlanks } from './earlier-blanks.ts';
import { exposureOf, planExclusions } from './exclusions.ts';
import {
  filePaths,
  groupFor,
  isAddedIn,
  isNeededBySibling,
  isOwn,
  scriptName,
} from './handlers.ts';
import { hookEntries, withoutEntries, type HookEntry } from './hook-entries.ts';
import { settingsText, type Place } from './place.ts';
import { keptNote, type RecipePlan } from './plan.ts';
import type { Recipe, RecipeContext } from './recipe.ts';
import { conditionOf, stamped } from './stamp.ts';

interface FilePlan {
  change?: FileChange | undefined;
  note?: string;
}

/** Writes nothing. Throws `ChangeRefused` for a file that cannot be added to. */
export function planAddition(recipes: readonly Recipe[], context: RecipeContext): RecipePlan {
  const { place } = context;
  for (const { name, scopes } of recipes) {
    if (scopes && !scopes.includes(place.scope))
      throw new UserError(`"${name}" works only with --scope ${series(scopes, 'or')}.`);
  }
  const settings = planSettings(recipes, context);
  const files = recipes.flatMap((recipe) => planFiles(recipe, context));
  const hide = personalPaths(recipes, place);
  const show =
    place.scope === 'project' ? recipes.flatMap((recipe) => filePaths(recipe, place)) : [];
  const changes = [
    planExclusions(place, { hide, show }),
    ...files.map(({ change }) => change),
    settings,
  ];
  const blanks = earlierBlanks(place, settingsText(place));
  return {
    changes: changes.filter((change) => change !== undefined),
    notes: [
      ...[...files, ...recipes].flatMap(({ note }) => note ?? []),
      ...recipes.flatMap(({ notesFor }) => notesFor?.(context) ?? []),
      ...hide.flatMap((path) => exposureOf(place, path) ?? []),
      ...switchedOffNotes(place),
    ],
    onWritten: () => noteBlanks(place, settings?.after.text ?? settingsText(place), blanks),
  };
}

function planSettings(recipes: readonly Recipe[], context: RecipeContext): FileChange | undefined {
  const { disk, settingsPath } = context.place;
  const hooks = missingGroups(recipes, context.place);
  const before = readToChange(disk, settingsPath);
  const merged = planJsonAddition(disk, settingsPath, { hooks })?.after ?? before;
  const isReplaced = ({ event, handler }: HookEntry): boolean =>
    recipes.some(
      (recipe) =>
        recipe.hooks.some((hook) => hook.event === event) &&
        !isOwn(handler, recipe, context.place) &&
        recipe.replaces?.(handler, context),
    );
  const text = merged && withoutEntries(merged.text, isReplaced, {});
  return text === undefined ? undefined : changeTo(settingsPath, before, text);
}

function missingGroups(recipes: readonly Recipe[], place: Place): JsonObject {
  const present = hookEntries(settingsText(place) ?? '');
  const groups: Record<string, JsonObject[]> = {};
  for (const recipe of recipes) {
    const own = present.filter(({ handler }) => isOwn(handler, recipe, place));
    for (const hook of recipe.hooks) {
      if (own.some(({ event }) => event === hook.event)) continue;
      (groups[hook.event] ??= []).push(groupFor(recipe, hook, place));
    }
  }
  return groups;
}

function planFiles(recipe: Recipe, context: RecipeContext): FilePlan[] {
  const script = recipe.script && { [scriptName(recipe)]: recipe.script(context) };
  return Object.entries({ ...script, ...recipe.files }).map(([name, text]) =>
    planFile(recipe, context.place, join(context.place.folder, name), stamped(name, text)),
  );
}

function planFile(recipe: Recipe, place: Place, path: string, text: string): FilePlan {
  const before = readToChange(place.disk, path);
  if (!before) return { change: changeTo(path, before, text) };
  if (withPlainLineEnds(before.text) === text) return {};

  const condition = conditionOf(before.text);
  const isShared = isNeededBySibling(recipe, place);
  if (condition === 'unstamped' && !isAddedIn(settingsText(place), recipe, place))
    throw new ChangeRefused(before, `This is not the file of "${recipe.name}". Move it away.`);
  if (condition !== 'intact')
    return {
      note: keptNote(path, "it was edited. For the recipe's own, delete it and add again."),
    };
  if (isShared && place.scope === 'local')
    return { note: keptNote(path, 'the project scope uses it as it is.') };
  return { change: changeTo(path, before, text) };
}

/** The files that git is not to pick up. */
function personalPaths(recipes: readonly Recipe[], place: Place): string[] {
  if (place.scope !== 'local') return [];
  const unshared = recipes.filter((recipe) => !isNeededBySibling(recipe, place));
  return [place.settingsPath, ...unshared.flatMap((recipe) => filePaths(recipe, place))];
}

function switchedOffNotes(place: Place): string[] {
  const flag = nodeAt(parseJson(settingsText(place) ?? '').root, 'disableAllHooks');
  if (flag?.type !== 'boolean' || !flag.value) return [];
  return ['No hook runs while these settings have "disableAllHooks". Remove that key.'];
}
