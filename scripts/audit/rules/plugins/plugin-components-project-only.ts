import type { Setup } from '../../../workspace/discovery/setup.ts';
import { defineRule } from '../../rule.ts';
import { mcpServers } from '../../subjects/mcp-servers.ts';
import { buriedComponents } from './buried-components.ts';

export default defineRule({
  id: 'plugin-components-project-only',
  severity: 'warning',
  loses: 'component',
  summary: "A plugin's components lie in its .claude/ folder.",
  reason:
    "They load for someone who works in the plugin's own repository, so the plugin seems to work. " +
    'Those who install it do not get them, because Claude Code does not look in .claude/ of a plugin.',
  on: (setup) => (isWorkplace(setup) ? [] : buriedComponents(setup, '.claude')),
  check(problem, { report }) {
    report(problem);
  },
});

/** In a repository whose plugin ships something, .claude/ probably holds its developers' tools. */
function isWorkplace(setup: Setup): boolean {
  const parts = [setup.components, setup.hookFiles, mcpServers(setup)];
  const isRepository = ['.git', '.gitignore', 'CLAUDE.md'].some((name) =>
    setup.disk.entry(setup.root, name),
  );
  return isRepository && parts.some(({ length }) => length > 0);
}
