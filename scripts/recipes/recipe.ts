// The shape of a recipe. Adding one is a file in catalog/, a line in its index, and its script.
import type { JsonObject } from '../syntax/json-merge.ts';
import type { Place, Scope } from './place.ts';
import { SOURCES } from './sources.ts';

export interface Recipe {
  name: string;
  /** One short sentence, for `hooks list`. */
  summary: string;
  hooks: readonly RecipeHook[];
  /** The text of `hooks/<name>.mjs`. It may throw `ChangeRefused` or `UserError`. */
  script?: (context: RecipeContext) => string;
  /** Further Markdown or JavaScript files, by their path from the `.claude` folder. */
  files?: Readonly<Record<string, string>>;
  /** What the user must still do, or should know. */
  note?: string;
  /** Further notes, which depend on the project. */
  notesFor?: (context: RecipeContext) => string[];
  /** The scopes in which it makes sense, if not all. */
  scopes?: readonly Scope[];
  /** Picks the handlers, on the recipe's own events, that it takes the place of. */
  replaces?: (handler: JsonObject, context: RecipeContext) => boolean;
}

export interface RecipeHook {
  event: string;
  matcher?: string;
  /**
   * Without a `type`, these fields are added to a handler that runs the script, and `args` follow
   * its path. With one, they are the whole handler, which is known again by its `statusMessage`.
   */
  handler?: JsonObject & { args?: string[] };
}

export interface RecipeContext {
  place: Place;
  options: RecipeOptions;
}

/** What to do when a hook of the user's already does a recipe's job. */
export const EXISTING_CHOICES = ['replace', 'add', 'abort'] as const;
export type ExistingChoice = (typeof EXISTING_CHOICES)[number];

/** What the flags of `hooks add` tell a recipe that is generated for the project. */
export interface RecipeOptions {
  remoteOnly?: boolean;
  noVerify?: boolean;
  existing?: ExistingChoice;
}

/** The text of a file in the repository's recipes/ folder. */
export function source(name: string): string {
  const text = SOURCES.get(name);
  if (text === undefined) throw new Error(`recipes/${name} does not exist.`);
  return text;
}
