import { unrestrictedReach } from '../../../host/permission-reach.ts';
import { quote } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { settingsFiles } from '../../subjects/documents.ts';
import { measureAllowRules } from './allow-rules.ts';

export default defineCheck({
  id: 'settings-allow-unrestricted',
  severity: 'warning',
  summary: 'An allow rule lets through any command, any "rm" or any "sudo".',
  reason:
    'Claude Code runs what an allow rule matches without asking, also when a web page or a file ' +
    'has talked Claude into it. "Bash", "Bash(*)" and "Bash(sh -c *)" match every command. ' +
    'Options do not narrow a rule: "Bash(rm -rf *)" matches any path.',
  expected: 'no unrestricted Bash, rm or sudo',
  blocks: true,
  capsGradeAt: 'F',
  on: settingsFiles,
  measure: (settings, { setup }) =>
    measureAllowRules(settings, setup, (entry) => {
      const reach = unrestrictedReach(entry);
      return (
        reach &&
        `${quote(entry.text)} approves ${reach} in advance. Remove it, or name the whole commands that you mean.`
      );
    }),
});
