// The hooks that already set the project up, and what becomes of them.
import { maskFor, valuesOf } from '../../secrets/mask.ts';
import { pathFromCwd } from '../../workspace/paths.ts';
import { ChangeRefused } from '../../workspace/writing/file-change.ts';
import { isOwn } from '../handlers.ts';
import { hookEntries } from '../hook-entries.ts';
import { settingsText, siblingOf, type Place } from '../place.ts';
import type { ExistingChoice, Recipe, RecipeContext } from '../recipe.ts';
import { lineOf, setsProjectUp } from './sets-up.ts';

export interface ExistingHook {
  place: Place;
  /** Its command and settings file, with credentials masked. */
  label: string;
}

/** Those of both of the project's scopes, since they all run, and at the same time. */
export function existingHooks(recipe: Recipe, here: Place): ExistingHook[] {
  return [here, siblingOf(here) ?? []].flat().flatMap((place) => {
    const text = settingsText(place) ?? '';
    const file = pathFromCwd(place.settingsPath);
    return hookEntries(text)
      .filter(({ event, handler }) => event === 'SessionStart' && !isOwn(handler, recipe, place))
      .map(({ handler }) => lineOf(handler))
      .filter((line) => setsProjectUp(line, place.disk, place.root))
      .map((line) => ({ place, label: `\`${maskFor(valuesOf(text))(line)}\` in ${file}` }));
  });
}

export function describeExisting(hooks: readonly ExistingHook[]): string {
  const labels = hooks.map(({ label }) => label).join('; ');
  return `A SessionStart hook already sets this project up: ${labels}.`;
}

export function refuseWithoutConsent(
  hooks: readonly ExistingHook[],
  choice?: ExistingChoice,
): void {
  const [first] = hooks;
  if (!first || choice === 'replace' || choice === 'add') return;
  const remedy =
    choice === 'abort'
      ? 'It stays as it is.'
      : 'Choose with --existing: replace (its entry goes, its script stays), add (both run) or abort.';
  throw new ChangeRefused({ path: first.place.root }, `${describeExisting(hooks)} ${remedy}`);
}

export function fateOf(hook: ExistingHook, { place, options }: RecipeContext): string {
  if (options.existing === 'add')
    return `${hook.label} stays, and runs at the same time as this hook.`;
  if (hook.place.scope !== place.scope)
    return `${hook.label} is in another scope, so it stays. Remove it there, or both install at once.`;
  const replaced = `It takes the place of ${hook.label}. No script is deleted.`;
  return options.remoteOnly
    ? `${replaced} Local sessions lose whatever that hook did for them. To set those up too, drop --remote-only.`
    : replaced;
}
