import { AGENT_FIELDS } from '../../../host/fields.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { intactAgents, isNote, isReadme } from '../../subjects/definitions.ts';

/** Only outside a plugin does an agent need a name and a description to load. */
export function strictAgents(setup: Setup): readonly Component[] {
  const isStrict = setup.kind === 'project' || setup.kind === 'user';
  return isStrict
    ? intactAgents(setup).filter((agent) => !isReadme(agent) && !isNote(agent, setup))
    : [];
}

/** A file without any may be a note that is kept beside the agents. */
export function hasAgentFields({ frontmatter }: Component): boolean {
  return frontmatter.fields.entries.some(({ key }) => AGENT_FIELDS.includes(key));
}
