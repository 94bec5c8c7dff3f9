import { defineRule } from '../../rule.ts';
import { importFaults } from './imports/faults.ts';
import { standsAlone } from './imports/intent.ts';

export default defineRule({
  id: 'import-not-loaded',
  severity: 'warning',
  loses: 'detail',
  summary: 'Something that may be meant as an import loads nothing.',
  reason:
    'The text names a file or folder after an "@", but Claude Code imports nothing: the path ' +
    'leads nowhere, is written loosely, or stands in code. That is harmless if it is only a ' +
    'pointer, and then it is clearer without the "@".',
  on: (setup) => importFaults(setup).filter(({ isCertain }) => !isCertain),
  check(problem, { report }) {
    const { file, at, kind } = problem;
    const isFolder = file.text[at.end - 1] === '/';
    const isNoDocument = isFolder || kind === 'not-a-file' || kind === 'file-type';
    // Within a sentence, these only tell Claude where to look.
    const isPointer = (isNoDocument || kind === 'in-block') && !standsAlone(file.text, at);
    report({ ...problem, severity: isPointer ? 'suggestion' : problem.severity });
  },
});
