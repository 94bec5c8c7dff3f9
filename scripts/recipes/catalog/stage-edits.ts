import { source, type Recipe } from '../recipe.ts';

export const stageEdits: Recipe = {
  name: 'stage-edits',
  summary: 'Stages each file that Claude edits.',
  hooks: [{ event: 'PostToolUse', matcher: 'Edit|Write|NotebookEdit', handler: { timeout: 15 } }],
  script: () => source('stage-edits.mjs'),
  note: 'stage-edits stages the whole file, with any changes of your own in it.',
};
