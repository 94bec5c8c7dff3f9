/** Tool names are case-sensitive everywhere. */
export const AGENT_TOOLS: readonly string[] = [
  'Agent',
  'Bash',
  'CronCreate',
  'CronDelete',
  'CronList',
  'Edit',
  'EnterWorktree',
  'ExitWorktree',
  'Glob',
  'Grep',
  'ListAgents',
  'Monitor',
  'NotebookEdit',
  'Read',
  'ReportFindings',
  'SendMessage',
  'Skill',
  'TaskStop',
  'ToolSearch',
  'WebFetch',
  'WebSearch',
  'Write',
];

/** Present only on some models, platforms or set-ups. */
export const CONDITIONAL_TOOLS: readonly string[] = [
  'Artifact',
  'ListMcpResourcesTool',
  'LSP',
  'PowerShell',
  'PushNotification',
  'ReadMcpResourceTool',
  'RemoteTrigger',
  'SendUserFile',
  'ShareOnboardingGuide',
  'TaskCreate',
  'TaskGet',
  'TaskList',
  'TaskUpdate',
  'TodoWrite',
];

/** Valid names that a subagent is never given. */
export const MAIN_ONLY_TOOLS: readonly string[] = [
  'AskUserQuestion',
  'EndConversation',
  'EnterPlanMode',
  'ExitPlanMode',
  'ScheduleWakeup',
  'TaskOutput',
  'WaitForMcpServers',
  'Workflow',
];

export const TOOLS: readonly string[] = [...AGENT_TOOLS, ...CONDITIONAL_TOOLS, ...MAIN_ONLY_TOOLS];

/** Inside the project these never ask for approval, so approving them in advance changes nothing. */
export const UNPROMPTED_TOOLS: readonly string[] = [
  'Agent',
  'AskUserQuestion',
  'Glob',
  'Grep',
  'Read',
  'Task',
  'TodoWrite',
  'ToolSearch',
];

/** Former names that still resolve. */
export const TOOL_ALIASES: ReadonlyMap<string, string> = new Map([
  ['Task', 'Agent'],
  ['KillBash', 'TaskStop'],
  ['KillShell', 'TaskStop'],
]);

/** Former names that resolve to nothing, each with the tool that does its job now. */
export const RETIRED_TOOLS: ReadonlyMap<string, string> = new Map([
  ['BashOutput', 'Read'],
  ['LS', 'Glob'],
  ['MultiEdit', 'Edit'],
  ['NotebookRead', 'Read'],
  ['SlashCommand', 'Skill'],
  ['View', 'Read'],
]);

export function isMcpName(name: string): boolean {
  return name.startsWith('mcp__');
}

export function isBuiltInTool(name: string): boolean {
  return TOOLS.includes(name) || TOOL_ALIASES.has(name);
}
