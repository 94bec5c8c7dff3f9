// The tool-specific parts of a hook's payload, and the names that people write in place of fields.

/** The keys of `tool_input`, for the tools whose input is stable. */
export const TOOL_INPUT_FIELDS: ReadonlyMap<string, readonly string[]> = new Map([
  ['Bash', ['command', 'description', 'timeout', 'run_in_background', 'dangerouslyDisableSandbox']],
  ['Edit', ['file_path', 'old_string', 'new_string', 'replace_all']],
  ['NotebookEdit', ['notebook_path', 'cell_id', 'new_source', 'cell_type', 'edit_mode']],
  ['Read', ['file_path', 'offset', 'limit', 'pages']],
  ['WebFetch', ['url', 'prompt']],
  ['WebSearch', ['query', 'allowed_domains', 'blocked_domains']],
  ['Write', ['file_path', 'content']],
]);

/** Each field, and the names that are mistaken for it other than its own in another spelling. */
const MISNOMERS: [field: string, names: string[]][] = [
  ['tool_name', ['tool', 'tool_type']],
  ['tool_input', ['input', 'params', 'parameters', 'arguments', 'args', 'tool_args', 'toolArgs']],
  ['tool_response', ['tool_output', 'tool_result', 'toolOutput', 'toolResult', 'output', 'result']],
  ['prompt', ['user_prompt', 'userPrompt', 'user_message', 'user_input', 'message', 'input']],
  ['hook_event_name', ['event', 'event_name', 'event_type', 'hook_event', 'hook_type']],

  ['agent_type', ['agent_name', 'subagent_type', 'subagent_name']],
  ['file_path', ['path', 'file', 'filename', 'file_name', 'file_paths', 'target_file']],
  ['command', ['cmd']],
  ['content', ['contents', 'file_text', 'text', 'new_string']],
  ['new_string', ['new_str', 'new_text', 'new_content', 'content']],
  ['old_string', ['old_str', 'old_text']],
  ['notebook_path', ['file_path']],
];

/** The one of `fields` that `name` is commonly written for. */
export function fieldMistakenAs(name: string, fields: readonly string[]): string | undefined {
  return MISNOMERS.find(([field, names]) => names.includes(name) && fields.includes(field))?.[0];
}

/** No payload has an exit code: a command that fails raises PostToolUseFailure instead. */
export function isExitCodeName(name: string): boolean {
  return /^(exit|return)_?(code|status)$/i.test(name);
}
