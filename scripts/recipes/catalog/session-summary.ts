import { withCredentialFinder } from '../credential-finder.ts';
import type { Recipe } from '../recipe.ts';

export const sessionSummary: Recipe = {
  name: 'session-summary',
  summary: 'Saves a summary of each session when it ends.',
  hooks: [{ event: 'SessionEnd', handler: { timeout: 10 } }],
  script: () => withCredentialFinder('session-summary.mjs'),
  note: 'Summaries go to .claude/session-summaries/, which git ignores.',
};
