// Which memory files Claude Code reads.
import { stringAt, type DataNode } from '../syntax/tree.ts';

/** A larger memory, rule or imported file is skipped whole. */
export const MAX_MEMORY_BYTES = 4 * 1024 * 1024;

/** In the working folder or above it, any of these turns AGENTS.md off, unless it is blank. */
export const CLAUDE_FILES = ['CLAUDE.md', '.claude/CLAUDE.md', 'CLAUDE.local.md'] as const;

/** Whether nothing is left of a file's body once its comments are removed. */
export function isBlankMemory(body: string): boolean {
  const comments = body.split('-->');
  const rest = comments.pop() ?? '';
  return rest.trim() === '' && comments.every((part) => part.trimStart().startsWith('<!--'));
}

/** Only the user's own settings can ask for this. */
export function loadsAgentsFileToo(userSettings: DataNode | undefined): boolean {
  const path = ['pluginConfigs', 'agents-md@builtin', 'options', 'instructionFiles'];
  return stringAt(userSettings, ...path)?.value === 'claude-md-and-agents-md';
}
