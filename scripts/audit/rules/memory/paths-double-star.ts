import { patternNodes } from '../../../host/path-patterns.ts';
import { quote } from '../../../syntax/phrases.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { scopedFiles } from './scopes.ts';

const GLUED_DOUBLE_STAR = /\/\*\*(?=\.)/g;

export default defineRule({
  id: 'paths-double-star',
  severity: 'warning',
  loses: 'component',
  summary: 'A pattern such as "src/**.ts" does not reach into subfolders.',
  reason:
    '"**" crosses folders only as a whole step of the path. Joined to a name, it acts as "*".',
  on: scopedFiles,
  check({ file, noun, paths }, { report }) {
    for (const node of patternNodes(paths.value)) {
      const mended = node.value.replace(GLUED_DOUBLE_STAR, '/**/*');
      if (mended === node.value) continue;
      report({
        file,
        at: node.span,
        message: `Joined to a name, "**" acts as "*", so the ${noun} does not load for files in subfolders. Write ${quote(mended)}.`,
        fix: unsafe(setString(file, node, mended)),
      });
    }
  },
});
