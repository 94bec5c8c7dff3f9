import { isTrue } from '../../../host/fields.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { outputStyles } from '../../subjects/documents.ts';

export default defineRule({
  id: 'output-style-force-ignored',
  severity: 'warning',
  loses: 'component',
  summary: 'An output style outside a plugin sets force-for-plugin.',
  reason:
    "`force-for-plugin` applies a plugin's style without its being chosen. A style of a project or " +
    'a user is applied only when the `outputStyle` setting names it.',
  on: (setup) => (setup.kind === 'project' || setup.kind === 'user' ? outputStyles(setup) : []),
  check({ file, name, frontmatter }, { report }) {
    const entry = entryOf(frontmatter.fields, 'force-for-plugin');
    if (!entry || !isTrue(entry.value)) return;
    report({
      file,
      at: entry.keySpan,
      message: `"force-for-plugin" works only in a plugin. Remove it, and set "outputStyle" to ${quote(name)} in the settings.`,
    });
  },
});
