import { withCredentialFinder } from '../credential-finder.ts';
import type { Recipe } from '../recipe.ts';

export const blockSecretPrompts: Recipe = {
  name: 'block-secret-prompts',
  summary: 'Blocks a prompt that holds a credential.',
  hooks: [{ event: 'UserPromptSubmit', handler: { timeout: 10 } }],
  script: () => withCredentialFinder('block-secret-prompts.mjs'),
  note: 'To send such a prompt anyway, add [allow-secret] to it.',
};
