// What the schema cannot say about a settings key. Keys are written as paths, with dots.
import { wordSet } from '../../syntax/word-set.ts';

/** A wrong value here or below costs only itself. Anywhere else it voids the file. */
const FORGIVING = wordSet(`
  allowedMcpServers askUserQuestionTimeout crossSessionInbound deniedMcpServers dialogExpiry
  editorMode effortLevel extraKnownMarketplaces forceLoginMethod keybindingFlavor teammateMode theme
  ultracode viewMode worktree.bgIsolation`);

export function voidsFile(path: readonly string[]): boolean {
  const [first = '', second] = path;
  if (first === 'env') return second === undefined;
  return !FORGIVING.has(first) && !FORGIVING.has(path.join('.'));
}

const MANAGED_ONLY = wordSet(`
  allowAllClaudeAiMcps allowedChannelPlugins allowedMarketplaces allowManagedHooksOnly
  allowManagedMcpServersOnly allowManagedPermissionRulesOnly blockedMarketplaces
  browserExternalPageTools channelsEnabled claudeMd disableBrowserExternalNavigation
  disableCommandPluginSources disableMobileSimulatorTools disableSideloadFlags forceLoginGatewayUrl
  forceRemoteSettingsRefresh parentSettingsBehavior pluginSuggestionMarketplaces pluginTrustMessage
  policyHelper requiredMaximumVersion requiredMinimumVersion sandbox.bwrapPath
  sandbox.filesystem.allowManagedReadPathsOnly sandbox.network.allowManagedDomainsOnly
  sandbox.socatPath sshHostAllowlist strictKnownMarketplaces strictPluginOnlyCustomization
  wslInheritsWindowsSettings`);

const USER_OR_MANAGED = wordSet(`
  askUserQuestionTimeout autoMode dialogExpiry enableArtifact footerLinksRegexes pluginConfigs
  processWrapper sandbox.allowAppleEvents sandbox.filesystem.disabled
  sandbox.network.strictAllowlist sandbox.network.tlsTerminate sandbox.ripgrep
  skipAutoPermissionPrompt spellcheck sshConfigs vimInsertModeRemaps`);

const NOT_IN_SHARED_FILE = wordSet(
  'skipDangerousModePermissionPrompt syncClaudeAiSkills useAutoModeDuringPlan',
);

const GLOBAL_CONFIG = wordSet(
  'autoConnectIde autoInstallIdeExtension diffTool externalEditorContext permissionExplainerEnabled',
);

/** The keys that only some files may set: which of a user's files, and where that is in words. */
export const RESTRICTED_KEYS = [
  { keys: MANAGED_ONLY, scopes: [], home: 'managed settings' },
  { keys: GLOBAL_CONFIG, scopes: [], home: '~/.claude.json' },
  { keys: USER_OR_MANAGED, scopes: ['user'], home: 'user or managed settings' },
  { keys: NOT_IN_SHARED_FILE, scopes: ['user', 'local'], home: 'local, user or managed settings' },
];

const ON_BY_DEFAULT = wordSet(`
  autoCompactEnabled autoMemoryEnabled includeCoAuthoredBy includeGitInstructions respectGitignore
  sandbox.allowUnsandboxedCommands sandbox.autoAllowBashIfSandboxed showTurnDuration
  spinnerTipsEnabled terminalProgressBarEnabled`);

const OFF_BY_DEFAULT =
  /^(disable|skip)|^(enableAllProjectMcpServers|fastMode|sandbox\.enabled|verbose)$/;

/** Whether Claude Code behaves like this without the setting. In doubt the answer is no. */
export function isDefaultValue(key: string, value: unknown): boolean {
  if (value === true) return ON_BY_DEFAULT.has(key);
  if (value === false) return OFF_BY_DEFAULT.test(key);
  return value === 'default' || (key === 'cleanupPeriodDays' && value === 30);
}

/** Permission modes that a repository cannot grant itself. */
export const USER_ONLY_MODES: readonly string[] = ['auto', 'bypassPermissions'];

/** Former keys, command-line flags and other products' words, each with the key that does the job. */
export const FOREIGN_KEYS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'permissions.allow':
      'allowedTools allowTools allowlist whitelist allowed autoApprove alwaysAllow',
    'permissions.deny':
      'disallowedTools deniedTools blockedTools denylist blocklist blacklist denied disallow block blocked',
    'permissions.ask': 'askTools confirm requireApproval',
    'permissions.defaultMode': 'permissionMode defaultPermissionMode mode',
    'permissions.additionalDirectories': 'addDir addDirs allowedDirectories',
    disabledMcpjsonServers: 'disabledMcpServers',
    enabledMcpjsonServers: 'enabledMcpServers',
    effortLevel: 'effort',
    env: 'environment envVars environmentVariables',
    model: 'defaultModel',
  }).flatMap(([key, names]) => names.split(' ').map((name) => [name, key] as const)),
);

/** Keys that people expect and no settings file has, each with what to do instead. */
export const DEAD_KEYS: ReadonlyMap<string, string> = new Map([
  ['mcpServers', 'Declare servers in .mcp.json, or add them with "claude mcp add".'],
  ['ignorePatterns', 'Deny each pattern in "permissions.deny", as in "Read(./secrets/**)".'],
  ['customInstructions', 'Put the instructions in CLAUDE.md.'],
  ['systemPrompt', 'Put the instructions in CLAUDE.md or an output style.'],
  ['appendSystemPrompt', 'Put the instructions in CLAUDE.md or an output style.'],
  ['dangerouslySkipPermissions', 'Set "permissions.defaultMode" in your user settings.'],
]);
