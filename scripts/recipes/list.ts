import { parseJson } from '../syntax/json.ts';
import { UserError } from '../workspace/user-error.ts';
import { RECIPES } from './catalog/index.ts';
import { filePaths, isAddedIn } from './handlers.ts';
import { placeOf, SCOPES, settingsText } from './place.ts';
import type { Place, Scope, Whereabouts } from './place.ts';
import type { Recipe } from './recipe.ts';
import { conditionOf } from './stamp.ts';

export interface Addition {
  scope: Scope;
  files: 'intact' | 'edited' | 'missing';
}

export interface Listing {
  recipes: { recipe: Recipe; added: Addition[] }[];
  /** Settings files of which Claude Code uses nothing. */
  unparsed: string[];
}

export function listRecipes(whereabouts: Whereabouts, only?: Scope): Listing {
  const places = placesAround(whereabouts).filter(({ scope }) => scope === (only ?? scope));
  const sound = places.filter(parses);
  return {
    recipes: RECIPES.map((recipe) => ({ recipe, added: additionsOf(recipe, sound) })),
    unparsed: places.filter((place) => !sound.includes(place)).map((place) => place.settingsPath),
  };
}

export function scopesWith(recipe: Recipe, whereabouts: Whereabouts): Scope[] {
  return additionsOf(recipe, placesAround(whereabouts)).map(({ scope }) => scope);
}

function placesAround(whereabouts: Whereabouts): Place[] {
  return SCOPES.flatMap((scope) => {
    try {
      return placeOf(scope, whereabouts);
    } catch (error) {
      // The home folder is no project.
      if (error instanceof UserError) return [];
      throw error;
    }
  });
}

function parses(place: Place): boolean {
  return parseJson(settingsText(place) ?? '').faults.every(({ kind }) => kind === 'empty');
}

function additionsOf(recipe: Recipe, places: Place[]): Addition[] {
  return places
    .filter((place) => isAddedIn(settingsText(place), recipe, place))
    .map((place) => ({ scope: place.scope, files: stateOfFiles(recipe, place) }));
}

function stateOfFiles(recipe: Recipe, place: Place): Addition['files'] {
  const files = filePaths(recipe, place).map((path) => place.disk.text(path));
  if (files.includes(undefined)) return 'missing';
  return files.every((file) => file && conditionOf(file.text) === 'intact') ? 'intact' : 'edited';
}
