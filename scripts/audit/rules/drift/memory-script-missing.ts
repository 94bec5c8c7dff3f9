import { defineRule } from '../../rule.ts';
import { stale } from './stale-claims.ts';

export default defineRule({
  id: 'memory-script-missing',
  severity: 'warning',
  loses: 'detail',
  summary: 'Instructions name a package script, make target or just recipe that is not defined.',
  reason:
    'Claude runs the command as written, sees it fail, and guesses another or skips the step. ' +
    'Unless a folder or workspace is named, a definition anywhere in the repository is enough.',
  on: stale('script'),
  check: (problem, { report }) => report(problem),
});
