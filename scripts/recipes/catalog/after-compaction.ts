import { source, type Recipe } from '../recipe.ts';

export const afterCompaction: Recipe = {
  name: 'after-compaction',
  summary: 'Repeats your reminders and the latest commits after compaction.',
  hooks: [{ event: 'SessionStart', matcher: 'compact', handler: { timeout: 10 } }],
  script: () => source('after-compaction.mjs'),
  note: 'Write your reminders in .claude/reminders.md, or at the top of after-compaction.mjs.',
};
