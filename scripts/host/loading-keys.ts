// The keys of Claude Code's JSON files that decide what loads, and that can start or call nothing.

export const INERT_SETTINGS: readonly string[] = [
  'claudeMdExcludes',
  'model',
  'outputStyle',
  'skillListingBudgetFraction',
  'skillListingMaxDescChars',
  'skillOverrides',
];

export const INERT_MANIFEST_KEYS: readonly string[] = [
  'agents',
  'author',
  'commands',
  'description',
  'homepage',
  'keywords',
  'license',
  'name',
  'outputStyles',
  'repository',
  'skills',
  'version',
];
