import { quote } from '../../../syntax/phrases.ts';
import { nearestName, respelling } from '../../../syntax/spelling.ts';
import { defineEntryRule } from './entry-rule.ts';
import { isRuleName, RULE_NAMES } from './tool-names.ts';

export default defineEntryRule({
  id: 'permission-tool-misspelled',
  severity: 'error',
  summary: 'A permission rule misspells the name of a tool.',
  reason: 'Tool names are matched exactly, capitals included. "bash(rm *)" is no rule for Bash.',
  diagnose({ tool, text }) {
    if (isRuleName(tool) || !/^\w+([ -]\w+)?$/.test(tool)) return undefined;
    const respelled = respelling(tool, RULE_NAMES);
    // A word in lower case is more often a program, and `Task...` a tool that is newer than claire.
    const mayBeTypo = /^[A-Z]/.test(tool) && !/^(Task|Cron)./.test(tool);
    const name = respelled ?? (mayBeTypo ? nearestName(tool, RULE_NAMES) : undefined);
    if (name === undefined) return undefined;
    return {
      why: `no tool is named ${quote(tool)}`,
      meant: [name + text.slice(tool.length)],
      isGuess: respelled === undefined,
      severity: respelled === undefined ? 'warning' : undefined,
    };
  },
});
