import { BUILT_IN_AGENTS } from '../../host/built-ins.ts';
import { AGENT_FIELD_MEANINGS } from '../../host/field-meanings.ts';
import { AGENT_FIELDS, IGNORED_IN_PLUGIN_AGENTS } from '../../host/fields.ts';
import { toolPrefixOf } from '../../host/mcp/tool-names.ts';
import {
  AGENT_TOOLS,
  CONDITIONAL_TOOLS,
  MAIN_ONLY_TOOLS,
  RETIRED_TOOLS,
  TOOL_ALIASES,
} from '../../host/tools.ts';
import { list, pairs, type Topic } from '../topic.ts';
import { fieldLines, FRONTMATTER_TRAPS, variableLines } from './frontmatter.ts';

export const agents: Topic = {
  name: 'agents',
  aliases: ['agent', 'sub-agents', 'sub-agent', 'subagents', 'subagent'],
  pages: ['sub-agents'],
  parts: {
    Where: [
      "`.claude/agents/<name>.md`, the same under `~`, or a plugin's `agents/<name>.md`. Subfolders are read too.",
      'It is called by its `name`; in a plugin, only as `plugin:name` or `plugin:subfolder:name`.',
      `A project's agent beats a personal one, and replaces a built-in one: ${list(BUILT_IN_AGENTS)}.`,
    ],
    Fields: fieldLines(AGENT_FIELDS, AGENT_FIELD_MEANINGS),
    'Tools (case-sensitive)': [
      `Available: ${list(AGENT_TOOLS)}.`,
      `Only on some models or set-ups: ${list(CONDITIONAL_TOOLS)}.`,
      `Never given to a subagent: ${list(MAIN_ONLY_TOOLS)}.`,
      `Old names that still work: ${pairs(TOOL_ALIASES)}.`,
      `Dead names, with what to write: ${pairs(RETIRED_TOOLS)}.`,
      `MCP: \`${toolPrefixOf('server')}\` for all of a server, or \`${toolPrefixOf('server')}__tool\`.`,
      'Grep and Glob are given only to an agent without Bash.',
    ],
    Body: [
      'It is the system prompt. The agent gets its task and CLAUDE.md, but not the conversation, so state its input, when to stop and what to report.',
      'It cannot ask the user anything: have it return its open questions.',
      '`$ARGUMENTS`, `@file` and inline commands stay as text.',
      ...variableLines('agent'),
    ],
    Frontmatter: FRONTMATTER_TRAPS,
    Traps: [
      "Without `name` and `description`, a project's agent is not loaded. A plugin's agent with broken frontmatter loads with every tool.",
      '`allowed-tools` is no field here: it leaves the agent with every tool.',
      '`tools: Bash(git diff *)` gives all of Bash and approves nothing. `disallowedTools: Bash(rm *)` removes all of Bash. Limit commands with a permission rule or a hook.',
      'Unknown tools are dropped. If none is left, as with `read, bash` or `all`, the agent refuses to start.',
      `Ignored in a plugin: ${list(IGNORED_IN_PLUGIN_AGENTS)}.`,
      '`skills` skips paths, unknown names and skills with `disable-model-invocation: true`.',
      'A malformed PreToolUse entry in `hooks` keeps the agent from loading.',
      'Subagents run in the background by default, so the main turn may end before the report comes.',
    ],
  },
  example: {
    '.claude/agents/migration-reviewer.md': `---
name: migration-reviewer
description: Reviews database migrations for locks and data loss. Use when a migration is added or changed.
tools: Read, Grep, Glob
---
Read the migration that you are given and the tables that it touches. Edit nothing.
Report each risk with its file, line and a safer form, or say that there is none.`,
  },
};
