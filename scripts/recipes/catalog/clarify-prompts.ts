import { source, type Recipe } from '../recipe.ts';

export const clarifyPrompts: Recipe = {
  name: 'clarify-prompts',
  summary: 'Has Claude ask before it acts on a vague prompt.',
  hooks: [{ event: 'UserPromptSubmit', handler: { timeout: 10 } }],
  script: () => source('clarify-prompts.mjs'),
  files: { 'skills/clarify-prompt/SKILL.md': source('clarify-prompt.md') },
  note: 'Start a prompt with * to skip the check for vagueness.',
};
