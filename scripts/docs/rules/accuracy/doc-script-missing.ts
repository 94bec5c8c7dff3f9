import { defineDocRule } from '../../rule.ts';
import { reportStale } from './claims.ts';

export default defineDocRule({
  id: 'doc-script-missing',
  severity: 'warning',
  summary: 'A page runs a package script, make target or just recipe that is not defined.',
  reason:
    'The command fails for whoever copies it. Unless the command names a folder or a workspace, a ' +
    'definition anywhere in the repository is enough.',
  check: reportStale('script'),
});
