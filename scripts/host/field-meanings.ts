// What each frontmatter field is for. Its choices, if any, are in `fields.ts`.

const EFFORT = 'how hard the model thinks; a whole number works too';
const NO_EFFECT = 'accepted, with no effect';

export const SKILL_FIELD_MEANINGS: Readonly<Record<string, string>> = {
  agent: 'the agent that runs a fork; ignored without `context: fork`',
  'allowed-tools': 'permission rules approved until the turn ends; it grants and never restricts',
  'argument-hint': 'shown in autocomplete',
  arguments: 'names for the positions, as a list of words; each gives a `$name`',
  background: '`false` makes the turn wait for a fork',
  compatibility: NO_EFFECT,
  context: 'runs the body as the task of a subagent, which does not see the conversation',
  description: 'what it does and when to use it; all that the model sees before it chooses',
  'disable-model-invocation': '`true` leaves it to the user alone; use it for side effects',
  'disallowed-tools': 'tools that are refused while it is active',
  disallowedTools: 'another spelling of `disallowed-tools`',
  effort: EFFORT,
  hooks: 'hooks that start when it is invoked, shaped as in settings',
  license: NO_EFFECT,
  metadata: NO_EFFECT,
  model: 'the model to use while it is active',
  name: "a second name beside the one from the path; ignored in a project's command",
  paths:
    "globs; a project's skill is hidden until a matching file is read (not a command or a plugin's skill)",
  shell: 'the shell for inline commands',
  'user-invocable': '`false` hides it from the / menu',
  when_to_use: 'more triggers, appended to the description',
};

export const AGENT_FIELD_MEANINGS: Readonly<Record<string, string>> = {
  background: '`true` always runs it in the background; `false` changes nothing',
  color: 'its colour on screen',
  description: 'required; what it does and when to delegate to it',
  disallowedTools: 'tools to take away; beats `tools`',
  effort: EFFORT,
  hooks: 'hooks for as long as it runs, shaped as in settings',
  initialPrompt: 'the first turn, when it is the main agent under `--agent`',
  isolation: 'runs it on a separate copy of the repository',
  maxTurns: 'a whole number above 0, after which it stops',
  mcpServers: 'a list of server names or inline definitions',
  memory: 'keeps notes between runs; adds Write and Edit to `tools`',
  model: 'the model that it runs on',
  name: 'required outside a plugin; text with no `:` and no leading `-`',
  omitClaudeMd: '`true` keeps CLAUDE.md from it',
  permissionMode: 'how its calls are approved',
  skills: 'names of skills whose whole text it starts with',
  tools: 'tool names, as a list or with commas; left out it has all, and empty it has none',
};
