import { isModelInvocable, listingText } from '../../../host/skill-listing.ts';
import { defineRule } from '../../rule.ts';
import { intactPrompts } from '../../subjects/definitions.ts';

export default defineRule({
  id: 'command-unlisted',
  severity: 'suggestion',
  loses: 'detail',
  summary: "A plugin's command has no description.",
  reason:
    "The user can type a plugin's command that has no description, but Claude is not told of it.",
  on: (setup) => (setup.kind === 'plugin' ? intactPrompts(setup) : []),
  check({ file, kind, frontmatter: { fields } }, { report }) {
    if (kind !== 'command' || listingText(fields) !== '' || !isModelInvocable(fields)) return;
    report({
      file,
      message:
        'This command runs only when typed. Add a "description" if Claude should know of it.',
    });
  },
});
