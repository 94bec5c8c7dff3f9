import { unrestrictedReach } from '../../../host/permission-reach.ts';
import { isWholeTool } from '../../../host/permission-rule.ts';
import { quote } from '../../../syntax/phrases.ts';
import { nodeAt, stringAt } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { defineCheck } from '../../checklist/check.ts';
import type { Problem } from '../../rule.ts';
import { settingsFiles } from '../../subjects/documents.ts';
import { RUN_ANY_CODE } from '../../subjects/open-programs.ts';
import { settingsPermissions } from '../../subjects/permissions.ts';
import { measureAllowRules } from './allow-rules.ts';

export default defineCheck({
  id: 'settings-allow-unrestricted',
  severity: 'warning',
  summary: 'An allow rule lets through any command, any "rm" or any "sudo".',
  reason:
    'Claude Code runs what an allow rule matches without asking, also when a web page or a file ' +
    'has talked Claude into it. "Bash", "Bash(*)" and "Bash(sh -c *)" match every command. ' +
    'Options do not narrow a rule: "Bash(rm -rf *)" matches any path. Where the settings show ' +
    'that this is a choice, it is a suggestion, and still blocks publishing.',
  expected: 'no unrestricted Bash, rm or sudo',
  blocks: true,
  capsGradeAt: 'F',
  on: settingsFiles,
  measure(settings, { setup }) {
    const measurement = measureAllowRules(settings, setup, (entry) => {
      const reach = unrestrictedReach(entry);
      return (
        reach &&
        `${quote(entry.text)} approves ${reach} in advance. Remove it, or name the whole commands that you mean.`
      );
    });
    const severity = isPermissiveByChoice(setup) ? 'suggestion' : undefined;
    const problems = measurement.problems?.map((problem): Problem => ({ ...problem, severity }));
    return { ...measurement, problems };
  },
});

/** The owner limits Bash in another way, or allows files and interpreters just as freely. */
function isPermissiveByChoice(setup: Setup): boolean {
  const rules = settingsPermissions(setup);
  return (
    rules.some(({ effect, tool }) => effect !== 'allow' && tool === 'Bash') ||
    rules.some((rule) => rule.effect === 'allow' && rule.tool === 'Write' && isWholeTool(rule)) ||
    rules.some(
      ({ effect, scope, content = '' }) =>
        effect === 'allow' &&
        scope !== 'local' &&
        RUN_ANY_CODE.includes(content.replace(/[ :]\*$/, '')),
    ) ||
    setup.settings.some(
      ({ root }) =>
        nodeAt(root, 'hooks', 'PreToolUse') ??
        nodeAt(root, 'sandbox') ??
        stringAt(root, 'permissions', 'defaultMode')?.value === 'bypassPermissions',
    )
  );
}
