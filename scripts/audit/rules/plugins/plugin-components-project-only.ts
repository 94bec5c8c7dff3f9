import type { Setup } from '../../../workspace/discovery/setup.ts';
import { defineRule } from '../../rule.ts';
import { mcpServers } from '../../subjects/mcp-servers.ts';
import { buriedComponents } from './buried-components.ts';

export default defineRule({
  id: 'plugin-components-project-only',
  severity: 'warning',
  loses: 'component',
  summary: "All of a plugin's components lie in its .claude/ folder.",
  reason:
    "They load for someone who works in the plugin's own repository, so the plugin seems to work. " +
    'Those who install it get nothing, because Claude Code does not look in .claude/ of a plugin.',
  on: (setup) => (shipsSomething(setup) ? [] : buriedComponents(setup, '.claude')),
  check(problem, { report }) {
    report(problem);
  },
});

/** Then .claude/ probably holds the tools of those who develop the plugin. */
function shipsSomething(setup: Setup): boolean {
  return [setup.components, setup.hookFiles, mcpServers(setup)].some(({ length }) => length > 0);
}
