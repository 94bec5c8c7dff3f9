import { basename, dirname, extname, resolve } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { isWithin } from '../../../workspace/paths.ts';
import { defineRule } from '../../rule.ts';
import { importGraph } from '../../subjects/instructions.ts';
import { outlineOf } from './imports/faults.ts';
import { importOf } from './imports/missing.ts';

/** A longer file links to further reading, which is good practice. */
const MAX_POINTER_LINES = 2;

export default defineRule({
  id: 'import-written-as-link',
  severity: 'warning',
  loses: 'component',
  summary: 'A memory file is little more than a Markdown link to the real instructions.',
  reason:
    'Claude Code follows no links. Claude sees the link, and may or may not choose to read the ' +
    'file. An import puts it into every session.',
  on: (setup) =>
    setup.memory.filter(({ file }) => file.text.includes('](') && isPointer(file.text)),
  check({ file }, { report, setup }) {
    const graph = importGraph(setup);
    const importer = graph.find(file.path);
    if (!importer || importer.imports.length > 0) return;
    for (const link of outlineOf(importer).links) {
      const target = resolve(importer.base, link.target.replace(/#.*/, ''));
      const isInstructions = extname(target) === '.md' && basename(target) !== 'AGENTS.md';
      if (!isInstructions || !setup.disk.text(target) || graph.find(target)) continue;
      report({
        file,
        at: link.span,
        // A subfolder's file often links to background reading.
        severity:
          isWithin(setup.componentFolder, file.path) || dirname(file.path) === setup.root
            ? undefined
            : 'suggestion',
        message: `A link loads nothing, so Claude starts without this file. Write ${quote(importOf(importer, target))}.`,
      });
    }
  },
});

function isPointer(text: string): boolean {
  return (text.match(/^[^#\s]/gm) ?? []).length <= MAX_POINTER_LINES;
}
