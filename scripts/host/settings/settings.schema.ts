// What Claude Code accepts in a settings file. `hooks` and single permission rules are judged apart.
import { flag, text, textList } from '../schema-parts.ts';
import { anything, count, disable, list, map, number } from './shapes.ts';
import { choice, each, mapOf, record } from './shapes.ts';

const permissions = record({
  ...each(list, 'allow ask deny'),
  additionalDirectories: textList,
  defaultMode: choice(
    'default',
    'manual',
    'acceptEdits',
    'plan',
    'dontAsk',
    'auto',
    'bypassPermissions',
  ),
  ...each(disable, 'disableBypassPermissionsMode disableAutoMode'),
});

const sandbox = record({
  ...each(
    flag,
    `enabled failIfUnavailable autoAllowBashIfSandboxed allowUnsandboxedCommands allowAppleEvents
    enableWeakerNestedSandbox enableWeakerNetworkIsolation`,
  ),
  ...each(map, 'credentials ripgrep'),
  ...each(anything, 'bwrapPath socatPath'),
  excludedCommands: textList,
  ignoreViolations: mapOf(textList),
  filesystem: record({
    ...each(textList, 'allowRead allowWrite denyRead denyWrite'),
    ...each(flag, 'allowManagedReadPathsOnly disabled'),
  }),
  network: record({
    ...each(textList, 'allowedDomains deniedDomains allowUnixSockets allowMachLookup'),
    ...each(flag, 'allowAllUnixSockets allowLocalBinding allowManagedDomainsOnly strictAllowlist'),
    ...each(number, 'httpProxyPort socksProxyPort'),
    tlsTerminate: map,
  }),
});

const SERVER_NAMES = { ...textList, type: ['array', 'string'], 'x-expected': 'a list of names' };
const COMMAND = { type: choice('command'), command: text };
const COMMAND_EXAMPLE = { 'x-expected': 'an object with "type": "command" and a "command"' };

const switches = each(
  flag,
  `agentPushNotifEnabled allowAllClaudeAiMcps allowManagedHooksOnly allowManagedMcpServersOnly
  allowManagedPermissionRulesOnly alwaysThinkingEnabled autoCompactEnabled autoMemoryEnabled
  autoScrollEnabled awaySummaryEnabled axScreenReader channelsEnabled disableAgentView
  disableAllHooks disableArtifact disableBundledSkills disableClaudeAiConnectors
  disableCommandPluginSources disableRemoteControl disableSideloadFlags disableSkillShellExecution
  disableWorkflows emojiCompletionEnabled enableAllProjectMcpServers enableArtifact enableWorkflows
  enforceAvailableModels fastMode fastModePerSessionOptIn fileCheckpointingEnabled
  forceRemoteSettingsRefresh includeCoAuthoredBy includeGitInstructions inputNeededNotifEnabled
  isolatePeerMachines prefersReducedMotion promptSuggestionEnabled remoteControlAtStartup
  respectGitignore respondToBashCommands showClearContextOnPlanAccept showThinkingSummaries
  showTurnDuration skipAutoPermissionPrompt skipDangerousModePermissionPrompt skipWebFetchPreflight
  spinnerTipsEnabled switchModelsOnFlag syncClaudeAiSkills syntaxHighlightingDisabled
  terminalProgressBarEnabled terminalTitleFromRename ultracode useAutoModeDuringPlan verbose
  voiceEnabled wheelScrollAccelerationEnabled workflowKeywordTriggerEnabled
  wslInheritsWindowsSettings`,
);

export const SETTINGS_SCHEMA = record({
  ...switches,
  ...each(
    text,
    `advisorModel agent apiKeyHelper autoMemoryDirectory awsAuthRefresh awsCredentialExport claudeMd
    gcpAuthRefresh language minimumVersion model otelHeadersHelper outputStyle plansDirectory
    pluginTrustMessage processWrapper prUrlTemplate requiredMaximumVersion requiredMinimumVersion`,
  ),
  ...each(
    textList,
    `allowedHttpHookUrls availableModels claudeMdExcludes companyAnnouncements
    fallbackModel httpHookAllowedEnvVars
    pluginSuggestionMarketplaces`,
  ),
  ...each(SERVER_NAMES, 'disabledMcpjsonServers enabledMcpjsonServers'),
  ...each(list, 'allowedChannelPlugins blockedMarketplaces sshConfigs strictKnownMarketplaces'),
  ...each({ type: 'array', items: map }, 'allowedMcpServers deniedMcpServers'),
  ...each(map, 'autoMode pluginConfigs remote voice'),
  ...each(count, 'cleanupPeriodDays skillListingMaxDescChars'),
  ...each(disable, 'disableAutoMode disableDeepLinkRegistration'),
  ...each(choice('60s', '5m', '10m', 'never'), 'askUserQuestionTimeout dialogExpiry'),
  ...each(
    anything,
    `$schema additionalMarketplaces allowedMarketplaces autoCompactWindow browserExternalPageTools
    disableBrowserExternalNavigation disableMobileSimulatorTools footerLinksRegexes
    forceLoginGatewayUrl forceLoginOrgUUID hooks policyHelper preferredNotifChannel spellcheck
    spinnerTipsOverride sshHostAllowlist strictPluginOnlyCustomization subagentStatusLine
    vimInsertModeRemaps`,
  ),
  permissions,
  sandbox,
  attribution: {
    ...record({ commit: text, pr: text, sessionUrl: flag }),
    type: ['object', 'boolean'],
  },
  autoUpdatesChannel: choice('latest', 'stable', 'rc'),
  crossSessionInbound: choice('accept', 'hold', 'refuse'),
  defaultShell: choice('bash', 'powershell'),
  editorMode: choice('normal', 'vim'),
  effortLevel: choice('low', 'medium', 'high', 'xhigh'),
  enabledPlugins: mapOf({ type: ['boolean', 'array'], 'x-expected': 'true or false' }),
  env: mapOf({ type: ['string', 'number', 'boolean'], 'x-expected': 'a string' }),
  extraKnownMarketplaces: mapOf({
    type: 'object',
    required: ['source'],
    properties: { source: { type: 'object', required: ['source'] } },
  }),
  feedbackSurveyRate: { ...number, minimum: 0, maximum: 1, 'x-expected': 'a number from 0 to 1' },
  fileSuggestion: { ...record(COMMAND, ['type', 'command']), ...COMMAND_EXAMPLE },
  forceLoginMethod: choice('claudeai', 'console', 'gateway'),
  keybindingFlavor: choice('classic', 'readline'),
  modelOverrides: mapOf(text),
  parentSettingsBehavior: choice('first-wins', 'merge'),
  skillListingBudgetFraction: {
    ...number,
    exclusiveMinimum: 0,
    maximum: 1,
    'x-expected': 'a number above 0 and at most 1',
  },
  skillOverrides: mapOf(choice('on', 'name-only', 'user-invocable-only', 'off')),
  spinnerVerbs: record({ mode: choice('append', 'replace'), verbs: textList }, ['mode', 'verbs']),
  statusLine: {
    ...record(
      { ...COMMAND, padding: number, ...each(anything, 'refreshInterval hideVimModeIndicator') },
      ['type', 'command'],
    ),
    ...COMMAND_EXAMPLE,
  },
  teammateMode: choice('auto', 'tmux', 'iterm2', 'in-process'),
  theme: {
    ...text,
    pattern: '^(auto|(dark|light)(-daltonized|-ansi)?|custom:.+)$',
    'x-expected': 'a theme such as "dark", "light" or "custom:<name>"',
  },
  tui: choice('default', 'fullscreen'),
  viewMode: choice('default', 'verbose', 'focus'),
  workflowSizeGuideline: choice('unrestricted', 'small', 'medium', 'large'),
  worktree: record({
    ...each(textList, 'sparsePaths symlinkDirectories'),
    baseRef: choice('fresh', 'head'),
    bgIsolation: choice('worktree', 'none'),
  }),
});
