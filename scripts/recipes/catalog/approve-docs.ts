import { source, type Recipe } from '../recipe.ts';

export const approveDocs: Recipe = {
  name: 'approve-docs',
  summary: "Approves reads of the project's docs.",
  // An ask rule outranks a PreToolUse hook's "allow", and without one such reads are not asked about.
  hooks: [{ event: 'PermissionRequest', matcher: 'Read', handler: { timeout: 10 } }],
  script: () => source('approve-docs.mjs'),
  note: 'approve-docs answers for you where an ask rule covers a doc. To keep a doc from Claude, use a deny rule.',
};
