import type { Recipe } from '../recipe.ts';
import { existingHooks, fateOf, refuseWithoutConsent } from '../session-start/existing.ts';
import { commandNotes, sessionStartScript } from '../session-start/script.ts';
import { lineOf, setsProjectUp } from '../session-start/sets-up.ts';

export const sessionStart: Recipe = {
  name: 'session-start',
  summary: "Installs the project's dependencies and runs its checks at the start.",
  // No matcher: the variables are needed after /clear and compaction too.
  hooks: [{ event: 'SessionStart', handler: { timeout: 120 } }],
  scopes: ['project', 'local'],
  script(context) {
    const script = sessionStartScript(context);
    refuseWithoutConsent(existingHooks(sessionStart, context.place), context.options.existing);
    return script;
  },
  replaces: (handler, { place, options }) =>
    options.existing === 'replace' && setsProjectUp(lineOf(handler), place.disk, place.root),
  notesFor: ({ place, options }) => [
    ...commandNotes({ place, options }),
    ...existingHooks(sessionStart, place).map((hook) => fateOf(hook, { place, options })),
  ],
};
