import { ENV_FILE_EVENTS } from '../../host/hook-environment.ts';
import { COMMON_PAYLOAD_FIELDS, HOOK_EVENTS, type HookEventFacts } from '../../host/hook-events.ts';
import { HANDLER_TYPES, runsOnEvent } from '../../host/hook-handler.ts';
import {
  BEHAVIORS,
  OUTPUT_KEYS,
  PERMISSION_DECISIONS,
  showsPlainStdout,
  SPECIFIC,
  SPECIFIC_KEYS,
  STOP_BLOCK_CAP,
  takesTopLevelDecision,
} from '../../host/hook-output.ts';
import { TOOL_INPUT_FIELDS } from '../../host/hook-payload.ts';
import { list, pairs, type Topic } from '../topic.ts';

const EXIT_TWO: Record<HookEventFacts['exitTwo'], string> = {
  blocks: 'blocks',
  'keeps-working': 'Claude goes on working',
  feedback: 'stderr goes to the model',
  none: 'no effect',
  unknown: 'unknown',
};

function eventLine([name, { matches, exitTwo, fields }]: [string, HookEventFacts]): string {
  const subject = typeof matches === 'string' ? matches : matches.join('|');
  return `${name}: ${subject}; ${EXIT_TWO[exitTwo]}; ${list(fields ?? ['unknown']) || 'none'}`;
}

function eventsWhere(holds: (event: string) => boolean): string {
  return list([...HOOK_EVENTS.keys()].filter(holds));
}

const handlerLines = [...HANDLER_TYPES].map(([type, { required, fields }]) => {
  const optional = [...fields.keys()].filter(
    (field) => field !== 'type' && !required.includes(field),
  );
  return `\`"type": "${type}"\` needs ${list(required)}; it may have ${list(optional)}.`;
});

export const hooks: Topic = {
  name: 'hooks',
  aliases: ['hook', 'hooks-guide'],
  pages: ['hooks', 'hooks-guide'],
  parts: {
    Where: [
      "Under `hooks` in a settings file, in a plugin's `hooks/hooks.json` (with the same `hooks` wrapper), or in the frontmatter of a skill or agent. `.claude/hooks.json` is not read.",
      'Each event holds a list of groups, and each group a `matcher` and a `hooks` list of handlers.',
      "A skill's hooks start when it is invoked and stay for the session. An agent's last while it runs, and its Stop becomes SubagentStop. A plugin's agents cannot have hooks.",
      "`${CLAUDE_PLUGIN_ROOT}` is the plugin's folder, or in a project skill's hook that skill's. A settings hook that uses it is refused.",
    ],
    'Events (name: what the matcher sees; exit 2; own payload fields)': [...HOOK_EVENTS].map(
      eventLine,
    ),
    Matchers: [
      'Left out or `*`: everything. Names joined by `|` or `,` are exact and case-sensitive. Anything else is an unanchored regex, and an invalid one never fires.',
      '`Edit` does not match Write. For a whole MCP server write `mcp__server__.*`.',
      'A matcher never sees arguments. For those put `if` on the handler: one rule for one tool, as `Bash(git *)` or `Write(*.md)`. With `if`, a handler runs on tool events only.',
    ],
    Handlers: [
      ...handlerLines,
      `prompt and agent handlers run only on ${eventsWhere((event) => HOOK_EVENTS.get(event)?.matches !== 'unknown' && runsOnEvent('prompt', event))}. http does not run on ${eventsWhere((event) => !runsOnEvent('http', event))}.`,
      'A `prompt` gets the payload as `$ARGUMENTS`, and the model answers with `ok` and a `reason`.',
      'With `args`, `command` is one program and no shell runs. Without, `/bin/sh` runs it: quote paths and avoid bash syntax.',
      '`timeout` is in seconds. A handler that times out, or is `async`, blocks nothing. `once` counts only in a skill.',
    ],
    Input: [
      `One JSON object on stdin, which can be read once. Any event may add ${list(COMMON_PAYLOAD_FIELDS)}.`,
      `tool_input: ${pairs([...TOOL_INPUT_FIELDS].map(([tool, fields]) => [tool, list(fields)]))}.`,
      `Set: CLAUDE_PROJECT_DIR, CLAUDE_CODE_SESSION_ID; in a plugin CLAUDE_PLUGIN_ROOT, CLAUDE_PLUGIN_DATA; CLAUDE_ENV_FILE on ${list(ENV_FILE_EVENTS)}. Never set: \`$1\`, CLAUDE_FILE_PATHS, CLAUDE_TOOL_*.`,
      '`export` lines that are appended to CLAUDE_ENV_FILE reach Bash, but not later hooks.',
    ],
    Output: [
      'To block, exit 2 with the reason on stderr. Exit 1 blocks nothing, and the model is not told.',
      `Or exit 0 with only JSON on stdout. Top level: ${list(OUTPUT_KEYS)}.`,
      `Only inside \`${SPECIFIC}\`, beside \`"hookEventName": "<event>"\`: ${list(SPECIFIC_KEYS)}.`,
      `PreToolUse takes \`permissionDecision\` (${list(PERMISSION_DECISIONS)}); PermissionRequest takes \`decision.behavior\` (${list(BEHAVIORS)}) in the same place.`,
      `Top-level \`"decision": "block"\` with \`reason\` works on ${eventsWhere(takesTopLevelDecision)}.`,
      `Plain stdout reaches the model only on ${eventsWhere(showsPlainStdout)}; elsewhere use \`additionalContext\`. \`systemMessage\` reaches only the user.`,
    ],
    Traps: [
      'A malformed PreToolUse or PermissionRequest entry voids the whole settings file. A misspelled event is silently skipped.',
      "The working folder follows `cd`: start script paths with `${CLAUDE_PROJECT_DIR}` or `${CLAUDE_PLUGIN_ROOT}`. A plugin's `bin/` is not on a hook's PATH.",
      'A script that is run directly needs its execute bit, a shebang and LF line ends, or the guard lets everything through.',
      '`python3 missing.py` exits 2, so a wrong path there blocks every matching call.',
      `A Stop hook must let go when \`stop_hook_active\` is true, or count for itself. The built-in cap of ${STOP_BLOCK_CAP} is reset by every tool call.`,
      'PostToolUse cannot undo the call, and has no exit code: a failed command raises PostToolUseFailure instead.',
      "An event's handlers run at the same time, and for subagents too. `enabled: false` is ignored.",
    ],
  },
  example: {
    '.claude/settings.json': `{ "hooks": { "PreToolUse": [{ "matcher": "Edit|Write", "hooks": [
  { "type": "command", "command": "node", "args": ["\${CLAUDE_PROJECT_DIR}/.claude/hooks/guard.cjs"] }
] }] } }`,
    '.claude/hooks/guard.cjs': `const input = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
if (input.tool_input.file_path.endsWith('.lock')) {
  console.error('Lock files are generated. Run the package manager instead.');
  process.exit(2);
}`,
  },
};
