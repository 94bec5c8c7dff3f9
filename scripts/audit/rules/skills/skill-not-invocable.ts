import { basename } from 'node:path';
import { isModelInvocable, isUserInvocable } from '../../../host/skill-listing.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { intactPrompts } from '../../subjects/definitions.ts';
import { isMentioned } from '../../subjects/unloaded-files.ts';

export default defineRule({
  id: 'skill-not-invocable',
  severity: 'error',
  loses: 'component',
  summary: 'Neither the user nor Claude can invoke a skill or command.',
  reason:
    '`user-invocable: false` hides it from the user, and `disable-model-invocation: true` hides it ' +
    'from Claude and from agents that preload it. Together they leave nobody.',
  supersedes: ['field-value-unknown'],
  on: intactPrompts,
  check({ file, kind, name, frontmatter: { fields } }, { report, setup }) {
    if (isModelInvocable(fields) || isUserInvocable(fields)) return;
    // Both fields together make reference text, which other files have Claude read by its path.
    const path = kind === 'skill' ? `${name}/SKILL.md` : basename(file.path);
    if (isMentioned(setup, path, file)) return;
    report({
      file,
      at: entryOf(fields, 'user-invocable')?.keySpan,
      message: `Nobody can run this ${kind}. Remove "user-invocable" to offer it to the user, or "disable-model-invocation" to offer it to Claude.`,
      severity: isMentioned(setup, name, file) ? 'warning' : undefined,
    });
  },
});
