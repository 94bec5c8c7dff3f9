import { withCredentialFinder } from '../credential-finder.ts';
import type { Recipe } from '../recipe.ts';

export const logCommands: Recipe = {
  name: 'log-commands',
  summary: 'Logs shell commands, with credentials masked.',
  hooks: [{ event: 'PreToolUse', matcher: 'Bash|PowerShell', handler: { timeout: 10 } }],
  script: () => withCredentialFinder('log-commands.mjs'),
  note: 'The log is .claude/command-log/commands.jsonl, which git ignores.',
};
