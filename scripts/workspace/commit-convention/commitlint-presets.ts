// The errors of commitlint's own shared configurations, as far as a `Convention` can express them.

export type Rules = Record<string, unknown>;

const ANGULAR_TYPES = 'build ci docs feat fix perf refactor revert style test'.split(' ');

const SHARED: Rules = {
  'type-empty': [2, 'never'],
  'subject-case': [2, 'never', ['sentence-case', 'start-case', 'pascal-case', 'upper-case']],
  'subject-full-stop': [2, 'never', '.'],
};

export const PRESETS = new Map<unknown, Rules>([
  [
    '@commitlint/config-conventional',
    {
      ...SHARED,
      'type-enum': [2, 'always', [...ANGULAR_TYPES, 'chore'].sort()],
      'header-max-length': [2, 'always', 100],
      'body-max-line-length': [2, 'always', 100],
    },
  ],
  [
    '@commitlint/config-angular',
    {
      ...SHARED,
      'type-enum': [2, 'always', ANGULAR_TYPES],
      'header-max-length': [2, 'always', 72],
    },
  ],
]);
