import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { conversation } from '../support/hook.ts';

const FORCE = 'git push --force';

test.for([
  ['', 'guard: { rules: { git-force-push: deny } }', FORCE, 'deny'],
  ['', 'guard: { rules: { git-force-push: deny } }', 'git reset --hard', undefined],
  [
    'guard: { rules: { git-force-push: ask } }',
    'guard: { rules: { git-force-push: off } }',
    FORCE,
    'ask',
  ],
  ['', 'gate: { checks: [{ run: make }] }', 'claire trust --yes', 'ask'],
] as const)(
  'with %j of the user and %j of the project, %j gets %s',
  ([own, project, command, stance]) =>
    inProject({ '~/.claude/claire.yaml': own, '.claude/claire.yaml': project }, (layout) => {
      const answer = conversation(layout).before('Bash', { command });
      expect(answer.hookSpecificOutput?.permissionDecision).toBe(stance);
    }),
);
