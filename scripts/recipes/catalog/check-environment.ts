import { source, type Recipe } from '../recipe.ts';

export const checkEnvironment: Recipe = {
  name: 'check-environment',
  summary: 'Checks tools, versions and variables when a session starts.',
  hooks: [{ event: 'SessionStart', matcher: 'startup|resume|clear', handler: { timeout: 10 } }],
  script: () => source('check-environment.mjs'),
  note: 'List the tools and variables that you need at the top of check-environment.mjs.',
};
