import { entryOf, stringsOf } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { intactPrompts } from '../../subjects/definitions.ts';

export default defineRule({
  id: 'skill-paths-ignored',
  severity: 'warning',
  loses: 'detail',
  summary: 'A command, or a skill in a plugin, sets paths.',
  reason:
    "`paths` keeps a project's or a user's skill out of the listing until a matching file is read. " +
    "Commands and plugins' skills are listed from the start, whatever it says.",
  on: intactPrompts,
  check({ file, kind, frontmatter }, { report, setup }) {
    const entry = entryOf(frontmatter.fields, 'paths');
    if (!entry || stringsOf(entry.value).length === 0) return;
    if (kind === 'skill' && setup.kind !== 'plugin') return;
    report({
      file,
      at: entry.keySpan,
      message: `"paths" does not hide ${kind === 'skill' ? "a plugin's skill" : 'a command'}: it is listed in every session. Name the files in the description instead.`,
      // The skill works, and a plugin has no other way to scope it.
      severity: kind === 'skill' ? 'suggestion' : undefined,
    });
  },
});
