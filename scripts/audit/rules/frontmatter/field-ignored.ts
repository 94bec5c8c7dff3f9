import { quote } from '../../../syntax/phrases.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { renameKey, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { strayKeysOf } from './stray-keys.ts';

export default defineRule({
  id: 'field-ignored',
  severity: 'warning',
  loses: 'detail',
  summary: 'A frontmatter key resembles a field, or belongs to another kind of file.',
  reason:
    'Skills, agents and output styles each have their own fields. `permissionMode` in a skill, ' +
    '`disable-model-invocation` in an agent and a key that is one letter off are all ignored without a word.',
  on: strayKeysOf('ignored'),
  check({ component: { file, kind, frontmatter }, entry, meant }, { report }) {
    const ignored = `${quote(entry.key)} is ignored in ${kind.replace('-', ' ')}s.`;
    const problem = { file, at: entry.keySpan };
    if (meant === undefined) {
      const remedy =
        entry.key === 'globs' ? 'Write "paths".' : 'It belongs to another kind of file: remove it.';
      report({ ...problem, message: `${ignored} ${remedy}` });
    } else if (entryOf(frontmatter.fields, meant)) {
      report({ ...problem, message: `${ignored} Only ${quote(meant)} counts: merge the two.` });
    } else {
      const fix = unsafe(renameKey(file, entry, meant));
      report({ ...problem, message: `${ignored} Did you mean ${quote(meant)}?`, fix });
    }
  },
});
