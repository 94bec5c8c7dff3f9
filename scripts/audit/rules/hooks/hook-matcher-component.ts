import { BUILT_IN_AGENTS } from '../../../host/built-ins.ts';
import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { mayBeUnread } from '../../../workspace/discovery/components.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { agents, prompts } from '../../subjects/documents.ts';
import { placeOf } from './dead-parts.ts';
import { covers, matchers, replacePart, TOOL_NAMES, type Matcher } from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-component',
  severity: 'warning',
  loses: 'component',
  summary: 'A hook matcher nearly names an agent or a command.',
  reason:
    "On SubagentStart and SubagentStop the matcher is compared with the agent's name, and on " +
    "UserPromptExpansion with the command's, without its slash. Both are case-sensitive.",
  on: matchers,
  check(matcher, { report, setup }) {
    const { event, subject, form, parts } = matcher;
    if ((subject !== 'agent' && subject !== 'command') || form === 'invalid') return;
    const names = namesFor(matcher, setup);
    for (const part of parts.filter(
      ({ text }) => /^\/?[\w -]+$/.test(text) && !names.includes(text),
    )) {
      if (mayBeUnread(setup, [subject, 'skill'], part.text)) continue;
      const wanted = nearestName(part.text.replace('/', ''), names);
      if (wanted ? covers(matcher, wanted) : !TOOL_NAMES.includes(part.text)) continue;
      report({
        ...placeOf({ matcher, part }),
        message:
          `A ${event} matcher is compared with the ${subject}'s name, and none here is called ` +
          `${quote(part.text)}. ${wanted ? `Did you mean ${quote(wanted)}?` : `Name the ${subject}, or remove the matcher.`}`,
        fix: wanted ? unsafe(replacePart(matcher, part, wanted)) : undefined,
      });
    }
  },
});

function namesFor({ subject }: Matcher, setup: Setup): string[] {
  if (subject === 'command') return prompts(setup).map(({ name }) => name);
  return [...BUILT_IN_AGENTS, ...agents(setup).map(({ name }) => name)];
}
