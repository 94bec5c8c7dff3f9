import { dirname, resolve } from 'node:path';
import { isImportableType, writeImport } from '../../../host/imports.ts';
import { quote } from '../../../syntax/phrases.ts';
import { spanAt } from '../../../syntax/span.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { importGraph } from '../../subjects/instructions.ts';

const LONE_PATH = /^[^\s@][^\n]{0,200}\.\w+$/;

export default defineRule({
  id: 'memory-link-as-text',
  severity: 'error',
  loses: 'component',
  summary: 'A memory or rule file holds only the path of another file.',
  reason:
    'Where symbolic links are off, as they often are on Windows, git writes a link as a plain ' +
    'file that holds its target. Claude is then given that path and none of the instructions. An ' +
    'import works on every system.',
  supersedes: ['agents-md-hidden'],
  // An imported file may hold a path on purpose, such as that of the current plan.
  on: (setup) =>
    [...setup.memory, ...setup.rules].flatMap(
      ({ file }) => importGraph(setup).find(file.path) ?? [],
    ),
  check({ file }, { report, setup }) {
    const path = file.text.trim();
    if (!LONE_PATH.test(path)) return;
    const target = resolve(dirname(file.path), path);
    if (setup.disk.kind(target) !== 'file' || importGraph(setup).find(target)) return;
    const at = spanAt(file.text.indexOf(path), path.length);
    const written = writeImport(path);
    const canImport = isImportableType(path);
    report({
      file,
      at,
      message: `Claude is given only this path, not the file: it looks like a link that was checked out as text. ${canImport ? `Write ${quote(written)}.` : 'Copy the text here.'}`,
      // Git still has it down as a link, and would commit the new text as the link's target.
      fix: canImport ? unsafe(replace(file, at, written)) : undefined,
    });
  },
});
