import { join, relative } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf, nodeAt, plainValue } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { realPath } from '../../../workspace/disk.ts';
import { renameKey, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { misnamedScope } from './scopes.ts';

export default defineRule({
  id: 'rule-scope-key',
  severity: 'error',
  loses: 'detail',
  summary: 'A rule is scoped with a key other than "paths".',
  reason:
    'Only "paths", in lower case, scopes a rule. "globs" from Cursor and "applyTo" from Copilot ' +
    'are ignored, so the rule is loaded in every session. They may stay beside "paths" in a file ' +
    'that several tools share.',
  on: (setup) => setup.rules,
  check({ file, frontmatter: { fields } }, { report, setup }) {
    const always = nodeAt(fields, 'alwaysApply');
    if (entryOf(fields, 'paths') || (always && plainValue(always) === true)) return;
    const entry = misnamedScope(fields);
    if (!entry) return;
    const fix = renameKey(file, entry, 'paths');
    const isOnlyMisspelt = /^paths?$/i.test(entry.key);
    report({
      file,
      at: entry.keySpan,
      message: `${quote(entry.key)} is ignored, so this rule loads in every session. Write "paths".`,
      // The tool whose key it is may read the same file through a link.
      fix: isOnlyMisspelt || !isLinked(setup, file.path) ? fix : unsafe(fix),
    });
  },
});

function isLinked({ root }: Setup, path: string): boolean {
  return realPath(path) !== join(realPath(root) ?? root, relative(root, path));
}
