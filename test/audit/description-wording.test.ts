import { expect, test } from 'vitest';
import { wordingOf } from '../../scripts/audit/subjects/description-wording.ts';

test.for([
  ['Reviews SQL migrations. Use when a schema changes.', true, true],
  ['Use this agent after a schema changes, to review the migration.', true, true],
  ['Reviews SQL migrations for locks and data loss.', true, false],
  ['Use this agent when needed.', false, true],
  ['Helper', false, false],
  ['Prüft Migrationen, wenn sich das Schema ändert.', true, undefined],
  ['审查数据库迁移', true, undefined],
] as const)('%s', ([description, saysWhat, saysWhen]) => {
  expect(wordingOf(description)).toEqual({ saysWhat, saysWhen });
});
