import { defineDocRule } from '../../rule.ts';
import { reportStale } from './claims.ts';

export default defineDocRule({
  id: 'doc-command-missing',
  severity: 'warning',
  summary: 'A page names a slash command that the project does not have.',
  reason:
    'Only the commands of this repository are checked: those with the prefix of one of its plugins ' +
    'or command folders, and those in a list of its own commands.',
  check: reportStale('command'),
});
