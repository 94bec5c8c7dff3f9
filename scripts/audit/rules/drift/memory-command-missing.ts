import { defineRule } from '../../rule.ts';
import { stale } from './stale-claims.ts';

export default defineRule({
  id: 'memory-command-missing',
  severity: 'warning',
  loses: 'detail',
  summary: 'Instructions name a slash command that the project does not have.',
  reason:
    'Claude tries to invoke it, or recommends it to the user. Only names with the prefix of one of ' +
    'the plugins or command folders here, or in a list of such commands, are checked.',
  on: stale('command'),
  check: (problem, { report }) => report(problem),
});
