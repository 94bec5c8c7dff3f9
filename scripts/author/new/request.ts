export const NEW_KINDS = ['skill', 'agent', 'command', 'rule', 'plugin'] as const;
export const SCOPES = ['project', 'user', 'plugin'] as const;
export const INVOKERS = ['both', 'user', 'claude'] as const;
export const PRESETS = ['researcher', 'writer', 'implementer', 'reviewer'] as const;

/** Each has the fewest tools that its job needs. Beside Bash, Claude Code drops Grep and Glob. */
export const PRESET_TOOLS: Record<Preset, string[]> = {
  researcher: ['Read', 'Grep', 'Glob', 'WebFetch', 'WebSearch'],
  writer: ['Read', 'Grep', 'Glob', 'Write', 'Edit'],
  implementer: ['Read', 'Write', 'Edit', 'Bash'],
  reviewer: ['Read', 'Grep', 'Glob'],
};

export type NewKind = (typeof NEW_KINDS)[number];
export type Scope = (typeof SCOPES)[number];
export type Preset = (typeof PRESETS)[number];

/** What the author chose, keyed by flag. */
export interface Options {
  description?: string | undefined;
  scope?: Scope | undefined;
  preset?: Preset | undefined;
  tools?: string[];
  skills?: string[];
  model?: string | undefined;
  effort?: string | undefined;
  'allowed-tools'?: string[];
  'argument-hint'?: string | undefined;
  invoker?: (typeof INVOKERS)[number] | undefined;
  fork?: boolean;
  agent?: string | undefined;
  paths?: string[];
  hard?: string[];
  soft?: string[];
  author?: string | undefined;
}

export interface Request {
  kind: NewKind;
  name: string;
  options: Options;
  body: string | undefined;
  /** Where the project or plugin is looked for, and where a new plugin's folder goes. */
  folder: string;
  /** Claude Code's config folder. */
  userFolder: string;
  force: boolean;
  dryRun: boolean;
}

export interface PlannedFile {
  /** Absolute. */
  path: string;
  text: string;
}
