import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { staleScopes } from './pattern-reach.ts';

export default defineRule({
  id: 'paths-match-nothing',
  severity: 'warning',
  loses: 'component',
  summary: 'No file in the project matches the "paths" of a rule or skill.',
  reason:
    'A rule or skill with "paths" loads only when Claude works on a matching file. Once its ' +
    'folder is moved or renamed, it stops loading and nothing says so. Patterns for a kind of ' +
    'file, such as "*.go", and for files that git ignores are not reported.',
  on: staleScopes,
  check({ file, noun, stale: [first], isDead }, { report }) {
    if (!isDead || !first) return;
    report({
      file,
      at: first.span,
      message: `No file in the project matches ${quote(first.value)}, so nothing loads this ${noun}. Write the path that the files have now, or delete the ${noun}.`,
    });
  },
});
