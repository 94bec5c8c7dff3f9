import { series } from '../../../syntax/phrases.ts';
import type { Span } from '../../../syntax/span.ts';
import { stringAt } from '../../../syntax/tree.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { matchesIn } from '../../subjects/bodies.ts';
import { checkedAgents, fenceAround } from '../../subjects/checked-components.ts';
import { isMisspelled } from '../frontmatter/stray-keys.ts';
import { holdsTool, limitOf } from './held-tools.ts';

/** Bash is left out: a reviewer needs it for `git diff`, and a `tools` list cannot narrow it. */
const WRITING_TOOLS = ['Write', 'Edit'];

const READ_ONLY_NAME = /(?:^|[-_])read-?only(?:$|[-_])/i;
/** Said of the agent, and not of a replica or a file system that it knows about. */
const READ_ONLY_DESCRIPTION =
  /(?:^|[.;] )(?:an? |strictly |restricted )?read[- ]only\b|\(read[- ]only\)|\bread[- ]only (?:[\w-]+ )?(?:(?:sub)?agent|reviewer|auditor)\b/i;
const READ_ONLY_PROMPT =
  /\b(?:you(?: are|'re| operate in| work in)|this agent is) (?:an? |strictly |in )?\**read[- ]only\b(?!\** (?:for|on|in|with|until|when|unless|outside)\b)|\b(?:never|do not|don't|must not)\** (?:(?:create|write|edit|modify),? (?:or )?){0,3}(?:edit|modify|change) (?:any files?|files|anything)(?=\**(?:[.!;]|\r?$))|(?<=^|[.!] )(?:edit|modify) nothing(?=[.:;])/gim;

export default defineCheck({
  id: 'agent-read-only-writes',
  severity: 'suggestion',
  summary: 'An agent calls itself read-only and has a tool that writes.',
  reason:
    'A prompt asks, and only the list of tools enforces. Whoever delegates to an agent that is ' +
    'said to be read-only does not expect files to change.',
  expected: 'neither Write nor Edit if it calls itself read-only',
  blocks: true,
  on: checkedAgents,
  measure(agent, { setup }) {
    const claim = readOnlyClaim(agent);
    if (!claim) return notApplicable('not called read-only');
    if (isMisspelled(setup, agent, 'tools') || isMisspelled(setup, agent, 'disallowedTools'))
      return notApplicable('a list of tools is misspelled');
    const writing = series(WRITING_TOOLS.filter((tool) => holdsTool(agent, tool)));
    if (writing === '') return { actual: 'has neither', problems: [] };
    const remedy = limitOf(agent)
      ? `Take ${writing} out of "tools"`
      : 'List its "tools" without them';
    const message = `This agent is said to be read-only, yet it has ${writing}. ${remedy}, or drop the claim.`;
    return { actual: `has ${writing}`, problems: [{ file: agent.file, at: claim, message }] };
  },
});

function readOnlyClaim(agent: Component): Span | undefined {
  const name = stringAt(agent.frontmatter.fields, 'name');
  if (name && READ_ONLY_NAME.test(name.value)) return name.span;
  const description = stringAt(agent.frontmatter.fields, 'description');
  if (description && READ_ONLY_DESCRIPTION.test(description.value)) return description.span;
  return matchesIn(agent, READ_ONLY_PROMPT).find(
    // After a condition, it holds for one step only.
    ({ span, before }) =>
      !fenceAround(agent, span) && !/\b(?:if|when|until|during)\b/i.test(before),
  )?.span;
}
