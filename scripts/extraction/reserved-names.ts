export const VARIABLE_NAME = /^[A-Za-z_]\w*$/;

/** In Claude Code's own environment these choose its account, its provider and its network. */
const CLAUDE_CODE =
  /^(?:ANTHROPIC_|CLAUDE|OTEL_|AWS_BEARER_TOKEN_BEDROCK$|(?:HTTPS?|ALL|NO)_PROXY$)/i;
const SYSTEM =
  /^(?:PATH|HOME|USER|SHELL|PWD|IFS|E?UID|ENV|LANG|TERM|TMPDIR|PS\d|NODE_OPTIONS|(?:BASH|LD|DYLD)_\w+)$/;

/** Whether a credential under this name would change how Claude Code or a shell works. */
export function isReserved(name: string): boolean {
  return CLAUDE_CODE.test(name) || SYSTEM.test(name);
}
