import { defineRule } from '../../rule.ts';
import { certainFaults } from './imports/faults.ts';

export default defineRule({
  id: 'import-file-type',
  severity: 'error',
  loses: 'component',
  summary: 'An import names a type of file that Claude Code skips.',
  reason:
    'Only files with no extension or a well-known text extension are imported. Among those that ' +
    'are skipped are .mdx, .mdc, .markdown, .jsonc, .prisma, .tf, .example, images and PDFs.',
  on: certainFaults('file-type'),
  check: (problem, { report }) => report(problem),
});
