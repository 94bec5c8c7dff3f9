// What was there and empty in a settings file before it got its recipes. It is noted when one is
// added. On another machine, git's history may still tell.
import { basename, dirname } from 'node:path';
import { lineEndOf } from '../syntax/span.ts';
import { realPath } from '../workspace/disk.ts';
import { git } from '../workspace/git/git.ts';
import { repositoryRoot } from '../workspace/git/repository.ts';
import { Store } from '../workspace/state/store.ts';
import { UserError } from '../workspace/user-error.ts';
import { RECIPES } from './catalog/index.ts';
import { isAddedIn } from './handlers.ts';
import { blanksIn, type Blanks } from './hook-entries.ts';
import type { Place } from './place.ts';

const KEPT_DAYS = 730;
const MAX_COMMITS = 30;

const notes = new Store<{ blanks?: Blanks | undefined }>('recipes', KEPT_DAYS);

/** `text` is what the file holds now. */
export function earlierBlanks(place: Place, text: string | undefined): Blanks {
  if (!hasRecipes(place, text)) return blanksIn(text);
  const known = notes.read(place.settingsPath)?.blanks ?? committedBlanks(place, text ?? '');
  return { ...known, ...blanksIn(text) };
}

/** `text` is what the file holds after a change. Once it has no recipe, the note is void. */
export function noteBlanks(place: Place, text: string | undefined, blanks: Blanks): void {
  try {
    notes.write(place.settingsPath, { blanks: hasRecipes(place, text) ? blanks : undefined });
  } catch {
    // The change is made, and without the note a removal is at worst tidier than it should be.
  }
}

function hasRecipes(place: Place, text: string | undefined): boolean {
  return RECIPES.some((recipe) => isAddedIn(text, recipe, place));
}

function committedBlanks(place: Place, text: string): Blanks {
  try {
    return blanksIn(lastVersionWithoutRecipes(place)?.replace(/\r?\n/g, lineEndOf(text)));
  } catch (error) {
    if (error instanceof UserError) return {};
    throw error;
  }
}

function lastVersionWithoutRecipes(place: Place): string | undefined {
  const path = realPath(place.settingsPath) ?? place.settingsPath;
  const [folder, name] = [dirname(path), basename(path)];
  if (repositoryRoot(folder) === undefined) return undefined;
  const commits = git(folder, ['rev-list', `--max-count=${MAX_COMMITS}`, 'HEAD', '--', name]);
  for (const commit of commits?.match(/\w+/g) ?? []) {
    const version = git(folder, ['cat-file', 'blob', `${commit}:./${name}`])?.replace(
      /^\ufeff/,
      '',
    );
    if (!hasRecipes(place, version)) return version;
  }
  return undefined;
}
