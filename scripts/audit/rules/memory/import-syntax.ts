import { defineRule } from '../../rule.ts';
import { certainFaults } from './imports/faults.ts';

export default defineRule({
  id: 'import-syntax',
  severity: 'error',
  loses: 'component',
  summary: 'An import is written in a form that Claude Code does not read.',
  reason:
    'An import is an "@" at the start of a line or after a space, then the path, with "/" ' +
    'between folders and a backslash before each space. It takes no keyword, quotes or line ' +
    'number. Closing punctuation is dropped only after ".md": after any other name it becomes ' +
    'part of the path.',
  supersedes: ['import-written-as-link'],
  on: certainFaults('syntax'),
  check: (problem, { report }) => report(problem),
});
