import { nearDuplicates } from '../../../syntax/near-duplicates.ts';
import { quote } from '../../../syntax/phrases.ts';
import { stringAt, type StringNode } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { checkedAgents } from '../../subjects/checked-components.ts';

const SHARED_PERCENT = 80;

const twinsIn = memoize((setup: Setup) => {
  // Of two agents with one name only one is loaded, which has a rule of its own.
  const byName = new Map(checkedAgents(setup).map((agent) => [agent.name, agent]));
  const textOf = (agent: Component): string => descriptionOf(agent)?.value ?? '';
  return nearDuplicates([...byName.values()], textOf, SHARED_PERCENT);
});

export default defineCheck({
  id: 'agent-description-overlap',
  severity: 'suggestion',
  summary: 'Two agents have nearly the same description.',
  reason:
    'Claude tells agents apart by their descriptions. When two nearly coincide, either may get the task.',
  expected: `under ${SHARED_PERCENT}% of words shared with another agent`,
  blocks: false,
  on: checkedAgents,
  measure(agent, { setup }) {
    const description = descriptionOf(agent);
    if (!description) return notApplicable('no description');
    if (checkedAgents(setup).length === 1) return notApplicable('no other agent');
    const twin = twinsIn(setup).get(agent);
    if (!twin) return { actual: 'distinct', problems: [] };
    const name = quote(twin.item.name);
    const message = `Claude can hardly tell this agent from ${name}: their descriptions share ${twin.percent}% of their words. Reword one around what sets it apart, or merge the two.`;
    return {
      actual: `${twin.percent}% shared with ${name}`,
      problems: [{ file: agent.file, at: description.span, message }],
    };
  },
});

function descriptionOf({ frontmatter }: Component): StringNode | undefined {
  return stringAt(frontmatter.fields, 'description');
}
