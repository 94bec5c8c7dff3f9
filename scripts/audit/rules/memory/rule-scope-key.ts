import { join, relative } from 'node:path';
import { patternNodes } from '../../../host/path-patterns.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf, plainValue, type Entry } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { realPath } from '../../../workspace/disk.ts';
import { renameKey, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { isWorkingPattern } from '../drift/pattern-reach.ts';
import { isScopeKey, misnamedScope } from './scopes.ts';

/** How other tools say that a rule applies whatever its patterns are. */
const ALWAYS = new Map<string, unknown>([
  ['alwaysApply', true],
  ['trigger', 'always_on'],
  ['inclusion', 'always'],
]);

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
    const entry = misnamedScope(fields);
    if (!entry || entryOf(fields, 'paths') || fields.entries.some(asksForAlways)) return;
    // The tool whose key it is may read the same file through a link.
    const isShared = !/^paths?$/i.test(entry.key) && isLinked(setup, file.path);
    // With patterns that match nothing, a rule that loads today would never load again.
    const willLoad = patternNodes(entry.value).every(({ value }) => isWorkingPattern(setup, value));
    const remedy = isShared ? 'Add "paths" with the same patterns.' : 'Write "paths".';
    const fix = renameKey(file, entry, 'paths');
    report({
      file,
      at: entry.keySpan,
      severity: isScopeKey(entry.key) ? undefined : 'warning',
      message: `${quote(entry.key)} is ignored, so this rule loads in every session. ${remedy}`,
      fix: willLoad && !isShared ? fix : unsafe(fix),
    });
  },
});

function asksForAlways({ key, value }: Entry): boolean {
  return ALWAYS.has(key) && ALWAYS.get(key) === plainValue(value);
}

function isLinked({ root }: Setup, path: string): boolean {
  return realPath(path) !== join(realPath(root) ?? root, relative(root, path));
}
