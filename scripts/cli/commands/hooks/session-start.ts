// The flags of `hooks add` that belong to the session-start recipe, and its one question.
import { sessionStart } from '../../../recipes/catalog/session-start.ts';
import type { Place } from '../../../recipes/place.ts';
import { EXISTING_CHOICES, type Recipe, type RecipeOptions } from '../../../recipes/recipe.ts';
import { describeExisting, existingHooks } from '../../../recipes/session-start/existing.ts';
import { printable } from '../../../syntax/terminal.ts';
import { UserError } from '../../../workspace/user-error.ts';
import type { FlagValues } from '../../command.ts';
import { choose } from '../../confirm.ts';

export const SESSION_START_FLAGS = {
  'remote-only': { type: 'boolean', help: 'session-start: run only in remote sessions.' },
  'no-verify': { type: 'boolean', help: 'session-start: leave out the lint and test run.' },
  existing: {
    type: 'choice',
    optional: true,
    choices: EXISTING_CHOICES,
    help: 'session-start: what to do if a hook already sets the project up.',
  },
} as const;

type Flags = FlagValues<typeof SESSION_START_FLAGS> & { yes: boolean; format: string };

export async function optionsFor(
  recipes: readonly Recipe[],
  place: Place,
  { 'remote-only': remoteOnly, 'no-verify': noVerify, existing, yes, format }: Flags,
): Promise<RecipeOptions> {
  if (recipes.includes(sessionStart)) {
    const mayAsk = !existing && !yes && format === 'text' && place.scope !== 'user';
    return { remoteOnly, noVerify, existing: mayAsk ? await askAboutExisting(place) : existing };
  }
  if (remoteOnly || noVerify || existing)
    throw new UserError('--remote-only, --no-verify and --existing belong to "session-start".');
  return {};
}

async function askAboutExisting(place: Place): Promise<RecipeOptions['existing']> {
  const hooks = existingHooks(sessionStart, place);
  if (hooks.length === 0) return undefined;
  const question = 'Replace it (its script stays), add this one beside it, or abort?';
  return choose(`${printable(describeExisting(hooks))}\n${question}`, EXISTING_CHOICES);
}
