import { defineRule } from '../../rule.ts';
import { certainFaults } from './imports/faults.ts';

export default defineRule({
  id: 'import-outside-project',
  severity: 'warning',
  loses: 'detail',
  summary: 'A project imports a file from outside itself.',
  reason:
    'Claude Code loads such a file only after the user has approved it in a dialog, which is ' +
    'shown once and never in a headless run. Other people who clone the project do not have the ' +
    'file at all.',
  on: certainFaults('outside'),
  check: (problem, { report }) => report(problem),
});
