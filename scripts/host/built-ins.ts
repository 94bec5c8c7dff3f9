// The agents and skills that ship with Claude Code. Their names are case-sensitive.

export const BUILT_IN_AGENTS: readonly string[] = [
  'claude',
  'claude-code-guide',
  'Explore',
  'general-purpose',
  'Plan',
  'statusline-setup',
];

export const BUILT_IN_SKILLS: readonly string[] = [
  'batch',
  'claude-api',
  'code-review',
  'dataviz',
  'debug',
  'deep-research',
  'doctor',
  'fewer-permission-prompts',
  'loop',
  'plugin-authoring',
  'run',
  'run-skill-generator',
  'simplify',
  'update-config',
  'verify',
  'workflow-authoring',
];

/** A skill or command with one of these names runs in the built-in's place. */
export const REPLACEABLE_COMMANDS: readonly string[] = ['clear', 'help', 'init', 'review'];

/** Unlike all other names, these are matched in any case. */
export const BUILT_IN_STYLES: readonly string[] = [
  'Concise',
  'Default',
  'Explanatory',
  'Learning',
  'Proactive',
];
