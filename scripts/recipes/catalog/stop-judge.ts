import type { RecipeHook } from '../recipe.ts';

interface Judge {
  type: 'prompt' | 'agent';
  statusMessage: string;
  timeout: number;
  task: string[];
}

/** Claude Code's own limit starts anew after each tool call, so a judge must object only once. */
const ONLY_ONCE =
  'If "stop_hook_active" is true in the hook input below, answer {"ok": true} at once and check nothing: the work was already sent back, and doing so again could loop.';

/** A model that judges the work when Claude or a subagent is about to stop. */
export function stopJudge({ task, ...fields }: Judge): RecipeHook[] {
  const prompt = [ONLY_ONCE, ...task, 'Hook input: $ARGUMENTS'].join('\n\n');
  return ['Stop', 'SubagentStop'].map((event) => ({ event, handler: { ...fields, prompt } }));
}
