import { defineDocRule } from '../../rule.ts';
import { reportStale } from './claims.ts';

export default defineDocRule({
  id: 'doc-path-missing',
  severity: 'warning',
  summary: 'A page names a file or folder that does not exist.',
  reason:
    'Readers look for it in vain. Examples, placeholders, ignored files, files that the text says ' +
    'to create, changelogs and plans are passed over.',
  formats: ['markdown', 'rst'],
  check: reportStale('path'),
});
