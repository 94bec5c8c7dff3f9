// The frontmatter fields that Claude Code reads, and how it reads their values.
import type { DataNode } from '../syntax/tree.ts';

/** Commands have the same fields. */
export const SKILL_FIELDS: readonly string[] = [
  'agent',
  'allowed-tools',
  'argument-hint',
  'arguments',
  'background',
  'compatibility',
  'context',
  'description',
  'disable-model-invocation',
  'disallowed-tools',
  'disallowedTools',
  'effort',
  'hooks',
  'license',
  'metadata',
  'model',
  'name',
  'paths',
  'shell',
  'user-invocable',
  'when_to_use',
];

export const AGENT_FIELDS: readonly string[] = [
  'background',
  'color',
  'description',
  'disallowedTools',
  'effort',
  'hooks',
  'initialPrompt',
  'isolation',
  'maxTurns',
  'mcpServers',
  'memory',
  'model',
  'name',
  'omitClaudeMd',
  'permissionMode',
  'skills',
  'tools',
];

const OUTPUT_STYLE_FIELDS: readonly string[] = [
  'description',
  'force-for-plugin',
  'keep-coding-instructions',
  'name',
];

export const FIELDS = {
  skill: SKILL_FIELDS,
  command: SKILL_FIELDS,
  agent: AGENT_FIELDS,
  'output-style': OUTPUT_STYLE_FIELDS,
  rule: ['paths'],
} satisfies Record<string, readonly string[]>;

export const IGNORED_IN_PLUGIN_AGENTS: readonly string[] = [
  'hooks',
  'mcpServers',
  'permissionMode',
];

/** The fields that approve calls or start programs. */
export const GRANTING_FIELDS: readonly string[] = [
  'allowed-tools',
  'hooks',
  'mcpServers',
  'permissionMode',
];

/** A plugin's agent that has no `description` is described by one of these. */
export const PLUGIN_AGENT_DESCRIPTION_FIELDS: readonly string[] = ['when_to_use', 'when-to-use'];

/** The fields whose value is one of a few words. */
export const FIELD_CHOICES = {
  color: ['red', 'blue', 'green', 'yellow', 'purple', 'orange', 'pink', 'cyan'],
  context: ['fork'],
  effort: ['low', 'medium', 'high', 'xhigh', 'max'],
  isolation: ['worktree', 'remote'],
  memory: ['user', 'project', 'local'],
  permissionMode: [
    'default',
    'manual',
    'acceptEdits',
    'auto',
    'dontAsk',
    'plan',
    'bypassPermissions',
  ],
  shell: ['bash', 'powershell'],
} satisfies Record<string, readonly string[]>;

/** A string, number or boolean as text. */
export function scalarText(node: DataNode | undefined): string | undefined {
  if (!node || node.type === 'list' || node.type === 'map' || node.type === 'null')
    return undefined;
  return String(node.value);
}

/** Any other value, an empty one included, counts as false. */
export function isTrue(node: DataNode | undefined): boolean {
  return /^(?:true|yes|on|1)$/i.test(scalarText(node)?.trim() ?? '');
}

/** Outside a plugin, an agent with any other name is not loaded. */
export function isLoadableAgentName(name: string): boolean {
  return name !== '' && !name.startsWith('-') && !name.normalize('NFKC').includes(':');
}
