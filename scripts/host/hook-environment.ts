// Hooks get their input as JSON on stdin. Much published advice reads it from variables instead.

/** Events on which `CLAUDE_ENV_FILE` is set. */
export const ENV_FILE_EVENTS: readonly string[] = [
  'SessionStart',
  'Setup',
  'CwdChanged',
  'FileChanged',
];

/** Where the value of a variable that is never set can really be found. */
export type Substitute = { field: string } | { variable: string } | { stdin: true };

// prettier-ignore
const INVENTED: [name: RegExp, Substitute][] = [
  [/^(TOOL_(INPUT_|ARG_)?|(EDITED|MODIFIED|CHANGED)_)?(FILES?(_?PATHS?)?)$|^TOOL_(INPUT_)?PATH$/i,
    { field: 'tool_input.file_path' }],
  [/^(TOOL_(INPUT_)?|BASH_)?COMMAND$/i, { field: 'tool_input.command' }],
  [/^TOOL(_NAME)?$/, { field: 'tool_name' }],
  [/^TOOL_(OUTPUT|RESULT|RESPONSE)$/, { field: 'tool_response' }],
  [/^TOOL_(INPUT|ARGS|ARGUMENTS|PARAMS|PARAMETERS)$/, { field: 'tool_input' }],
  [/^(USER_)?PROMPT$|^USER_(INPUT|MESSAGE)$/, { field: 'prompt' }],
  [/^NOTIFICATION(_MESSAGE)?$|^MESSAGE$/, { field: 'message' }],
  [/^TRANSCRIPT(_PATH)?$/, { field: 'transcript_path' }],
  [/^(HOOK_)?EVENT(_NAME|_TYPE)?$|^HOOK_TYPE$/, { field: 'hook_event_name' }],
  [/^STOP_HOOK_ACTIVE$/, { field: 'stop_hook_active' }],
  [/^CWD$|^WORKING_DIR(ECTORY)?$/, { field: 'cwd' }],
  [/^TOOL_|^HOOK_(INPUT|DATA|PAYLOAD)$|^EXIT_CODE$/, { stdin: true }],
  [/^SESSION_ID$/, { variable: 'CLAUDE_CODE_SESSION_ID' }],
  [/^PROJECT_(ROOT|PATH)$|^WORKSPACE(_DIR|_ROOT)?$/, { variable: 'CLAUDE_PROJECT_DIR' }],
  [/^(SKILL|PLUGIN)_(DIR|PATH)$/, { variable: 'CLAUDE_PLUGIN_ROOT' }],
];

/** Without the `CLAUDE_` prefix, only these are more likely a guess than the user's own. */
const UNPREFIXED =
  /^(TOOL_(NAME|INPUT|OUTPUT|RESULT|RESPONSE|ARGS)|(EDITED_)?FILE(_?PATHS?)?$|COMMAND$|(USER_)?PROMPT$)/;

/** Undefined for a name that Claude Code sets, or that nobody would expect it to. */
export function substituteFor(variable: string): Substitute | undefined {
  const name = variable.replace(/^CLAUDE_/, '');
  if (name === variable && !UNPREFIXED.test(name)) return undefined;
  return INVENTED.find(([pattern]) => pattern.test(name))?.[1];
}
