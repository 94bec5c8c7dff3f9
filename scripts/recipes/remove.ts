import type { SourceFile } from '../workspace/disk.ts';
import { changeTo, readToChange, type PlannedChange } from '../workspace/writing/file-change.ts';
import { refuseUnfit } from '../workspace/writing/json-addition.ts';
import { earlierBlanks, noteBlanks } from './earlier-blanks.ts';
import { planExclusions } from './exclusions.ts';
import { filePaths, isAddedIn, isNeededBySibling, isOwn, needsFiles } from './handlers.ts';
import { withoutEntries, type Blanks, type HookEntry } from './hook-entries.ts';
import { settingsText, type Place } from './place.ts';
import { keptNote, type RecipePlan } from './plan.ts';
import type { Recipe } from './recipe.ts';
import { conditionOf } from './stamp.ts';

/** Why a file stays. */
const REASONS = {
  shared: 'another scope still uses it.',
  called: 'another of your hooks calls it.',
  edited: 'it was edited. Delete it if you no longer need it.',
};

interface Leftover {
  file: SourceFile;
  reason: keyof typeof REASONS | undefined;
}

/** Writes nothing. Throws `ChangeRefused` for a settings file that does not parse. */
export function planRemoval(recipes: readonly Recipe[], place: Place): RecipePlan {
  const before = readToChange(place.disk, place.settingsPath);
  if (before?.text.trim()) refuseUnfit(before, {});
  const blanks = earlierBlanks(place, before?.text);
  const text = before && remainingText(before, recipes, place, blanks);

  const leftovers = recipes.flatMap((recipe) => leftoversOf(recipe, place, text));
  const changes = [
    before && (text === undefined ? deletion(before, place) : changeTo(before.path, before, text)),
    ...leftovers.map(({ file, reason }) => (reason ? undefined : deletion(file, place))),
  ].filter((change) => change !== undefined);

  // What only the local scope still uses is no longer for the team.
  const personal = leftovers.filter(({ reason }) => reason === 'shared' && place.scope !== 'local');
  const exclusions = planExclusions(place, {
    hide: personal.map(({ file }) => file.path),
    show: changes.filter(({ after }) => !after).map(({ path }) => path),
  });
  return {
    changes: exclusions ? [...changes, exclusions] : changes,
    notes: leftovers.flatMap(({ file, reason }) =>
      reason ? keptNote(file.path, REASONS[reason]) : [],
    ),
    onWritten: () => noteBlanks(place, text, blanks),
  };
}

function remainingText(
  { path, text }: SourceFile,
  recipes: readonly Recipe[],
  place: Place,
  blanks: Blanks,
): string | undefined {
  const isUnwanted = ({ handler }: HookEntry): boolean =>
    recipes.some((recipe) => isOwn(handler, recipe, place));
  // claire makes no links, and deleting one would leave the hooks in the file behind it.
  const fallback = place.disk.linkTarget(path) === undefined ? undefined : '{}\n';
  return withoutEntries(text, isUnwanted, blanks) ?? fallback;
}

function leftoversOf(recipe: Recipe, place: Place, remaining: string | undefined): Leftover[] {
  const wasAdded = isAddedIn(settingsText(place), recipe, place);
  const reasonToKeep = ({ text }: SourceFile): Leftover['reason'] => {
    if (isNeededBySibling(recipe, place)) return 'shared';
    if (needsFiles(remaining, recipe, place)) return 'called';
    return conditionOf(text) === 'intact' ? undefined : 'edited';
  };
  return filePaths(recipe, place)
    .flatMap((path) => place.disk.text(path) ?? [])
    .map((file) => ({ file, reason: reasonToKeep(file) }))
    .filter(({ reason }) => wasAdded || reason === undefined);
}

function deletion(before: SourceFile, { root }: Place): PlannedChange {
  return { path: before.path, before, after: undefined, tidiesUpTo: root };
}
