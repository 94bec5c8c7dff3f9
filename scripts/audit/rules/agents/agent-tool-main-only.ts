import { MAIN_ONLY_TOOLS } from '../../../host/tools.ts';
import { quote, series } from '../../../syntax/phrases.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { bodyOf } from '../../subjects/bodies.ts';
import { runsAsMain } from './main-agent.ts';
import { grantLists } from './tool-lists.ts';

export default defineRule({
  id: 'agent-tool-main-only',
  severity: 'warning',
  loses: 'detail',
  summary: 'An agent lists a tool that only the main conversation gets.',
  reason:
    'A subagent cannot ask the user a question or enter plan mode, whatever its `tools` says. Such ' +
    'tools work only when the agent runs as the main session, with `--agent` or the `agent` setting.',
  on: grantLists,
  check({ agent, items }, { report, setup }) {
    const isPlanning = stringAt(agent.frontmatter.fields, 'permissionMode')?.value === 'plan';
    const withheld = items.filter(
      ({ name }) => MAIN_ONLY_TOOLS.includes(name) && !(isPlanning && name === 'ExitPlanMode'),
    );
    if (withheld.length === 0 || runsAsMain(agent, setup)) return;
    const names = series(withheld.map(({ name }) => quote(name)));
    // A name that the prompt has no use for was only copied along with the others.
    const body = bodyOf(agent);
    const isUsed = withheld.some(
      ({ name }) => body.includes(name) || (name === 'AskUserQuestion' && /\bask\b/i.test(body)),
    );
    report({
      file: agent.file,
      at: withheld[0]?.span,
      message: `A subagent is never given ${names}. Have it report back, and leave that step to the main conversation.`,
      severity: isUsed ? undefined : 'suggestion',
      cause: 'main only',
    });
  },
});
