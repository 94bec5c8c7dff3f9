import type { Rule } from '../../rule.ts';
import agentAsksUser from './agent-asks-user.ts';
import agentDescriptionOverlap from './agent-description-overlap.ts';
import agentDescriptionVague from './agent-description-vague.ts';
import agentReadOnlyWrites from './agent-read-only-writes.ts';
import agentToolLacking from './agent-tool-lacking.ts';
import agentToolsInherited from './agent-tools-inherited.ts';
import agentToolsMany from './agent-tools-many.ts';

/** In the order of the table. */
export default [
  agentDescriptionVague,
  agentDescriptionOverlap,
  agentToolsInherited,
  agentToolsMany,
  agentReadOnlyWrites,
  agentToolLacking,
  agentAsksUser,
] satisfies Rule[];
