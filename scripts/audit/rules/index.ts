import type { Rule } from '../rule.ts';
import agentChecklist from './agent-checklist/index.ts';
import agents from './agents/index.ts';
import commandChecklist from './command-checklist/index.ts';
import credentials from './credentials/index.ts';
import drift from './drift/index.ts';
import files from './files/index.ts';
import frontmatter from './frontmatter/index.ts';
import hookCommands from './hook-commands/index.ts';
import hookScripts from './hook-scripts/index.ts';
import hooks from './hooks/index.ts';
import mcp from './mcp/index.ts';
import memory from './memory/index.ts';
import permissions from './permissions/index.ts';
import plugins from './plugins/index.ts';
import prompts from './prompts/index.ts';
import settings from './settings/index.ts';
import skillChecklist from './skill-checklist/index.ts';
import settingsChecklist from './settings-checklist/index.ts';
import skills from './skills/index.ts';

/** The rules under the headings by which the manual lists them. */
export const RULES_BY_AREA: Record<string, readonly Rule[]> = {
  Files: files,
  Frontmatter: frontmatter,
  'Skills and commands': skills,
  'Skill and command bodies': prompts,
  Agents: agents,
  'Memory and rules': memory,
  Drift: drift,
  Settings: settings,
  Permissions: permissions,
  Hooks: hooks,
  'Hook commands': hookCommands,
  'Hook scripts': hookScripts,
  'MCP servers': mcp,
  'Plugins and marketplaces': plugins,
  Credentials: credentials,
  'Skill checklist': skillChecklist,
  'Command checklist': commandChecklist,
  'Agent checklist': agentChecklist,
  'Settings checklist': settingsChecklist,
};

export const RULES: readonly Rule[] = Object.values(RULES_BY_AREA).flat();
