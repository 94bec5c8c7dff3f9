interface KindFacts {
  label: string;
  /** What it gives, and what it costs. */
  tradeOff: string;
  team: string;
  personal: string;
  /** From the plugin's root. Absent when plugins do not load this kind. */
  plugin?: string;
  /** What may save writing one. */
  shortcut?: string;
}

const FACTS = {
  command: {
    label: 'command',
    tradeOff: 'One file that runs when you type it, but Claude does not start it unasked.',
    team: '.claude/commands/<name>.md',
    personal: '~/.claude/commands/<name>.md',
    plugin: 'commands/<name>.md',
  },
  skill: {
    label: 'skill',
    tradeOff: 'Loads on demand with its files, but Claude may miss the moment to use it.',
    team: '.claude/skills/<name>/SKILL.md',
    personal: '~/.claude/skills/<name>/SKILL.md',
    plugin: 'skills/<name>/SKILL.md',
  },
  agent: {
    label: 'agent',
    tradeOff: 'Has its own context and tools, but cannot see the conversation or ask you anything.',
    team: '.claude/agents/<name>.md',
    personal: '~/.claude/agents/<name>.md',
    plugin: 'agents/<name>.md',
  },
  hook: {
    label: 'hook',
    tradeOff: 'Runs every time and can inspect a call, but is a script to write and maintain.',
    team: '.claude/settings.json',
    personal: '~/.claude/settings.json',
    plugin: 'hooks/hooks.json',
    shortcut:
      '`claire hooks list` shows the recipes and claire.yaml settings that may do it already. For a new one, use /claire:hook-patterns.',
  },
  'permission-rule': {
    label: 'permission rule (deny)',
    tradeOff: 'One line that Claude Code enforces, but it only matches a pattern and runs nothing.',
    team: '.claude/settings.json',
    personal: '~/.claude/settings.json',
  },
  rule: {
    label: 'path-scoped rule',
    tradeOff: 'Costs no context until a matching file is touched, but is unknown before that.',
    team: '.claude/rules/<name>.md',
    personal: '~/.claude/rules/<name>.md',
  },
  'claude-md': {
    label: 'CLAUDE.md',
    tradeOff: 'Always known, but takes context in every session and is only advice.',
    team: 'CLAUDE.md',
    personal: '~/.claude/CLAUDE.md',
  },
  'claude-local-md': {
    label: 'CLAUDE.local.md',
    tradeOff: 'Private to you in this project, but its presence stops AGENTS.md from loading.',
    team: 'CLAUDE.local.md',
    personal: 'CLAUDE.local.md',
  },
  'agents-md': {
    label: 'AGENTS.md',
    tradeOff: 'One text for every AI tool, but a CLAUDE.md beside it must import it (@AGENTS.md).',
    team: 'AGENTS.md',
    personal: 'AGENTS.md',
  },
  'mcp-server': {
    label: 'MCP server',
    tradeOff: 'Gives Claude new tools, but is a program to run, with credentials to manage.',
    team: '.mcp.json',
    personal: '~/.claude.json',
    plugin: '.mcp.json',
  },
  doc: {
    label: 'plain doc',
    tradeOff: 'Costs no context, but is read only when something points to it.',
    team: 'docs/<name>.md',
    personal: '~/.claude/docs/<name>.md',
    plugin: 'docs/<name>.md',
  },
} satisfies Record<string, KindFacts>;

export type Kind = keyof typeof FACTS;

/** Of two with the same score, the earlier one wins. */
export const KINDS: Record<Kind, KindFacts> = FACTS;
