// @ts-nocheck
// Generated from settings.schema.ts by `pnpm generate`.
export default validate10 as import('../../../syntax/schema.ts').Validator;
const schema11 = {"type":"object","properties":{"agentPushNotifEnabled":{"type":"boolean"},"allowAllClaudeAiMcps":{"type":"boolean"},"allowManagedHooksOnly":{"type":"boolean"},"allowManagedMcpServersOnly":{"type":"boolean"},"allowManagedPermissionRulesOnly":{"type":"boolean"},"alwaysThinkingEnabled":{"type":"boolean"},"autoCompactEnabled":{"type":"boolean"},"autoMemoryEnabled":{"type":"boolean"},"autoScrollEnabled":{"type":"boolean"},"awaySummaryEnabled":{"type":"boolean"},"axScreenReader":{"type":"boolean"},"channelsEnabled":{"type":"boolean"},"disableAgentView":{"type":"boolean"},"disableAllHooks":{"type":"boolean"},"disableArtifact":{"type":"boolean"},"disableBundledSkills":{"type":"boolean"},"disableClaudeAiConnectors":{"type":"boolean"},"disableCommandPluginSources":{"type":"boolean"},"disableRemoteControl":{"type":"boolean"},"disableSideloadFlags":{"type":"boolean"},"disableSkillShellExecution":{"type":"boolean"},"disableWorkflows":{"type":"boolean"},"emojiCompletionEnabled":{"type":"boolean"},"enableAllProjectMcpServers":{"type":"boolean"},"enableArtifact":{"type":"boolean"},"enableWorkflows":{"type":"boolean"},"enforceAvailableModels":{"type":"boolean"},"fastMode":{"type":"boolean"},"fastModePerSessionOptIn":{"type":"boolean"},"fileCheckpointingEnabled":{"type":"boolean"},"forceRemoteSettingsRefresh":{"type":"boolean"},"includeCoAuthoredBy":{"type":"boolean"},"includeGitInstructions":{"type":"boolean"},"inputNeededNotifEnabled":{"type":"boolean"},"isolatePeerMachines":{"type":"boolean"},"prefersReducedMotion":{"type":"boolean"},"promptSuggestionEnabled":{"type":"boolean"},"remoteControlAtStartup":{"type":"boolean"},"respectGitignore":{"type":"boolean"},"respondToBashCommands":{"type":"boolean"},"showClearContextOnPlanAccept":{"type":"boolean"},"showThinkingSummaries":{"type":"boolean"},"showTurnDuration":{"type":"boolean"},"skipAutoPermissionPrompt":{"type":"boolean"},"skipDangerousModePermissionPrompt":{"type":"boolean"},"skipWebFetchPreflight":{"type":"boolean"},"spinnerTipsEnabled":{"type":"boolean"},"switchModelsOnFlag":{"type":"boolean"},"syncClaudeAiSkills":{"type":"boolean"},"syntaxHighlightingDisabled":{"type":"boolean"},"terminalProgressBarEnabled":{"type":"boolean"},"terminalTitleFromRename":{"type":"boolean"},"ultracode":{"type":"boolean"},"useAutoModeDuringPlan":{"type":"boolean"},"verbose":{"type":"boolean"},"voiceEnabled":{"type":"boolean"},"wheelScrollAccelerationEnabled":{"type":"boolean"},"workflowKeywordTriggerEnabled":{"type":"boolean"},"wslInheritsWindowsSettings":{"type":"boolean"},"advisorModel":{"type":"string"},"agent":{"type":"string"},"apiKeyHelper":{"type":"string"},"autoMemoryDirectory":{"type":"string"},"awsAuthRefresh":{"type":"string"},"awsCredentialExport":{"type":"string"},"claudeMd":{"type":"string"},"gcpAuthRefresh":{"type":"string"},"language":{"type":"string"},"minimumVersion":{"type":"string"},"model":{"type":"string"},"otelHeadersHelper":{"type":"string"},"outputStyle":{"type":"string"},"plansDirectory":{"type":"string"},"pluginTrustMessage":{"type":"string"},"processWrapper":{"type":"string"},"prUrlTemplate":{"type":"string"},"requiredMaximumVersion":{"type":"string"},"requiredMinimumVersion":{"type":"string"},"allowedHttpHookUrls":{"type":"array","items":{"type":"string"}},"availableModels":{"type":"array","items":{"type":"string"}},"claudeMdExcludes":{"type":"array","items":{"type":"string"}},"companyAnnouncements":{"type":"array","items":{"type":"string"}},"fallbackModel":{"type":"array","items":{"type":"string"}},"httpHookAllowedEnvVars":{"type":"array","items":{"type":"string"}},"pluginSuggestionMarketplaces":{"type":"array","items":{"type":"string"}},"disabledMcpjsonServers":{"type":["array","string"],"items":{"type":"string"},"x-expected":"a list of names"},"enabledMcpjsonServers":{"type":["array","string"],"items":{"type":"string"},"x-expected":"a list of names"},"allowedChannelPlugins":{"type":"array"},"blockedMarketplaces":{"type":"array"},"sshConfigs":{"type":"array"},"strictKnownMarketplaces":{"type":"array"},"allowedMcpServers":{"type":"array","items":{"type":"object"}},"deniedMcpServers":{"type":"array","items":{"type":"object"}},"autoMode":{"type":"object"},"pluginConfigs":{"type":"object"},"remote":{"type":"object"},"voice":{"type":"object"},"cleanupPeriodDays":{"type":"integer","minimum":1,"x-expected":"a whole number from 1 up"},"skillListingMaxDescChars":{"type":"integer","minimum":1,"x-expected":"a whole number from 1 up"},"disableAutoMode":{"enum":["disable"]},"disableDeepLinkRegistration":{"enum":["disable"]},"askUserQuestionTimeout":{"enum":["60s","5m","10m","never"]},"dialogExpiry":{"enum":["60s","5m","10m","never"]},"$schema":{},"additionalMarketplaces":{},"allowedMarketplaces":{},"autoCompactWindow":{},"browserExternalPageTools":{},"disableBrowserExternalNavigation":{},"disableMobileSimulatorTools":{},"footerLinksRegexes":{},"forceLoginGatewayUrl":{},"forceLoginOrgUUID":{},"hooks":{},"policyHelper":{},"preferredNotifChannel":{},"spellcheck":{},"spinnerTipsOverride":{},"sshHostAllowlist":{},"strictPluginOnlyCustomization":{},"subagentStatusLine":{},"vimInsertModeRemaps":{},"permissions":{"type":"object","properties":{"allow":{"type":"array"},"ask":{"type":"array"},"deny":{"type":"array"},"additionalDirectories":{"type":"array","items":{"type":"string"}},"defaultMode":{"enum":["default","manual","acceptEdits","plan","dontAsk","auto","bypassPermissions"]},"disableBypassPermissionsMode":{"enum":["disable"]},"disableAutoMode":{"enum":["disable"]}},"required":[],"additionalProperties":false},"sandbox":{"type":"object","properties":{"enabled":{"type":"boolean"},"failIfUnavailable":{"type":"boolean"},"autoAllowBashIfSandboxed":{"type":"boolean"},"allowUnsandboxedCommands":{"type":"boolean"},"allowAppleEvents":{"type":"boolean"},"enableWeakerNestedSandbox":{"type":"boolean"},"enableWeakerNetworkIsolation":{"type":"boolean"},"credentials":{"type":"object"},"ripgrep":{"type":"object"},"bwrapPath":{},"socatPath":{},"excludedCommands":{"type":"array","items":{"type":"string"}},"ignoreViolations":{"type":"object","additionalProperties":{"type":"array","items":{"type":"string"}}},"filesystem":{"type":"object","properties":{"allowRead":{"type":"array","items":{"type":"string"}},"allowWrite":{"type":"array","items":{"type":"string"}},"denyRead":{"type":"array","items":{"type":"string"}},"denyWrite":{"type":"array","items":{"type":"string"}},"allowManagedReadPathsOnly":{"type":"boolean"},"disabled":{"type":"boolean"}},"required":[],"additionalProperties":false},"network":{"type":"object","properties":{"allowedDomains":{"type":"array","items":{"type":"string"}},"deniedDomains":{"type":"array","items":{"type":"string"}},"allowUnixSockets":{"type":"array","items":{"type":"string"}},"allowMachLookup":{"type":"array","items":{"type":"string"}},"allowAllUnixSockets":{"type":"boolean"},"allowLocalBinding":{"type":"boolean"},"allowManagedDomainsOnly":{"type":"boolean"},"strictAllowlist":{"type":"boolean"},"httpProxyPort":{"type":"number"},"socksProxyPort":{"type":"number"},"tlsTerminate":{"type":"object"}},"required":[],"additionalProperties":false}},"required":[],"additionalProperties":false},"attribution":{"type":["object","boolean"],"properties":{"commit":{"type":"string"},"pr":{"type":"string"},"sessionUrl":{"type":"boolean"}},"required":[],"additionalProperties":false},"autoUpdatesChannel":{"enum":["latest","stable","rc"]},"crossSessionInbound":{"enum":["accept","hold","refuse"]},"defaultShell":{"enum":["bash","powershell"]},"editorMode":{"enum":["normal","vim"]},"effortLevel":{"enum":["low","medium","high","xhigh"]},"enabledPlugins":{"type":"object","additionalProperties":{"type":["boolean","array"],"x-expected":"true or false"}},"env":{"type":"object","additionalProperties":{"type":["string","number","boolean"],"x-expected":"a string"}},"extraKnownMarketplaces":{"type":"object","additionalProperties":{"type":"object","required":["source"],"properties":{"source":{"type":"object","required":["source"]}}}},"feedbackSurveyRate":{"type":"number","minimum":0,"maximum":1,"x-expected":"a number from 0 to 1"},"fileSuggestion":{"type":"object","properties":{"type":{"enum":["command"]},"command":{"type":"string"}},"required":["type","command"],"additionalProperties":false,"x-expected":"an object with \"type\": \"command\" and a \"command\""},"forceLoginMethod":{"enum":["claudeai","console","gateway"]},"keybindingFlavor":{"enum":["classic","readline"]},"modelOverrides":{"type":"object","additionalProperties":{"type":"string"}},"parentSettingsBehavior":{"enum":["first-wins","merge"]},"skillListingBudgetFraction":{"type":"number","exclusiveMinimum":0,"maximum":1,"x-expected":"a number above 0 and at most 1"},"skillOverrides":{"type":"object","additionalProperties":{"enum":["on","name-only","user-invocable-only","off"]}},"spinnerVerbs":{"type":"object","properties":{"mode":{"enum":["append","replace"]},"verbs":{"type":"array","items":{"type":"string"}}},"required":["mode","verbs"],"additionalProperties":false},"statusLine":{"type":"object","properties":{"type":{"enum":["command"]},"command":{"type":"string"},"padding":{"type":"number"},"refreshInterval":{},"hideVimModeIndicator":{}},"required":["type","command"],"additionalProperties":false,"x-expected":"an object with \"type\": \"command\" and a \"command\""},"teammateMode":{"enum":["auto","tmux","iterm2","in-process"]},"theme":{"type":"string","pattern":"^(auto|(dark|light)(-daltonized|-ansi)?|custom:.+)$","x-expected":"a theme such as \"dark\", \"light\" or \"custom:<name>\""},"tui":{"enum":["default","fullscreen"]},"viewMode":{"enum":["default","verbose","focus"]},"workflowSizeGuideline":{"enum":["unrestricted","small","medium","large"]},"worktree":{"type":"object","properties":{"sparsePaths":{"type":"array","items":{"type":"string"}},"symlinkDirectories":{"type":"array","items":{"type":"string"}},"baseRef":{"enum":["fresh","head"]},"bgIsolation":{"enum":["worktree","none"]}},"required":[],"additionalProperties":false}},"required":[],"additionalProperties":false};
const func2 = Object.prototype.hasOwnProperty;
const pattern0 = new RegExp("^(auto|(dark|light)(-daltonized|-ansi)?|custom:.+)$", "u");

function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(func2.call(schema11.properties, key0))){
const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data.agentPushNotifEnabled !== undefined){
let data0 = data.agentPushNotifEnabled;
if(typeof data0 !== "boolean"){
const err1 = {instancePath:instancePath+"/agentPushNotifEnabled",schemaPath:"#/properties/agentPushNotifEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.agentPushNotifEnabled.type,parentSchema:schema11.properties.agentPushNotifEnabled,data:data0};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.allowAllClaudeAiMcps !== undefined){
let data1 = data.allowAllClaudeAiMcps;
if(typeof data1 !== "boolean"){
const err2 = {instancePath:instancePath+"/allowAllClaudeAiMcps",schemaPath:"#/properties/allowAllClaudeAiMcps/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.allowAllClaudeAiMcps.type,parentSchema:schema11.properties.allowAllClaudeAiMcps,data:data1};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.allowManagedHooksOnly !== undefined){
let data2 = data.allowManagedHooksOnly;
if(typeof data2 !== "boolean"){
const err3 = {instancePath:instancePath+"/allowManagedHooksOnly",schemaPath:"#/properties/allowManagedHooksOnly/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.allowManagedHooksOnly.type,parentSchema:schema11.properties.allowManagedHooksOnly,data:data2};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.allowManagedMcpServersOnly !== undefined){
let data3 = data.allowManagedMcpServersOnly;
if(typeof data3 !== "boolean"){
const err4 = {instancePath:instancePath+"/allowManagedMcpServersOnly",schemaPath:"#/properties/allowManagedMcpServersOnly/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.allowManagedMcpServersOnly.type,parentSchema:schema11.properties.allowManagedMcpServersOnly,data:data3};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.allowManagedPermissionRulesOnly !== undefined){
let data4 = data.allowManagedPermissionRulesOnly;
if(typeof data4 !== "boolean"){
const err5 = {instancePath:instancePath+"/allowManagedPermissionRulesOnly",schemaPath:"#/properties/allowManagedPermissionRulesOnly/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.allowManagedPermissionRulesOnly.type,parentSchema:schema11.properties.allowManagedPermissionRulesOnly,data:data4};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
if(data.alwaysThinkingEnabled !== undefined){
let data5 = data.alwaysThinkingEnabled;
if(typeof data5 !== "boolean"){
const err6 = {instancePath:instancePath+"/alwaysThinkingEnabled",schemaPath:"#/properties/alwaysThinkingEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.alwaysThinkingEnabled.type,parentSchema:schema11.properties.alwaysThinkingEnabled,data:data5};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
if(data.autoCompactEnabled !== undefined){
let data6 = data.autoCompactEnabled;
if(typeof data6 !== "boolean"){
const err7 = {instancePath:instancePath+"/autoCompactEnabled",schemaPath:"#/properties/autoCompactEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.autoCompactEnabled.type,parentSchema:schema11.properties.autoCompactEnabled,data:data6};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data.autoMemoryEnabled !== undefined){
let data7 = data.autoMemoryEnabled;
if(typeof data7 !== "boolean"){
const err8 = {instancePath:instancePath+"/autoMemoryEnabled",schemaPath:"#/properties/autoMemoryEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.autoMemoryEnabled.type,parentSchema:schema11.properties.autoMemoryEnabled,data:data7};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.autoScrollEnabled !== undefined){
let data8 = data.autoScrollEnabled;
if(typeof data8 !== "boolean"){
const err9 = {instancePath:instancePath+"/autoScrollEnabled",schemaPath:"#/properties/autoScrollEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.autoScrollEnabled.type,parentSchema:schema11.properties.autoScrollEnabled,data:data8};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
if(data.awaySummaryEnabled !== undefined){
let data9 = data.awaySummaryEnabled;
if(typeof data9 !== "boolean"){
const err10 = {instancePath:instancePath+"/awaySummaryEnabled",schemaPath:"#/properties/awaySummaryEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.awaySummaryEnabled.type,parentSchema:schema11.properties.awaySummaryEnabled,data:data9};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data.axScreenReader !== undefined){
let data10 = data.axScreenReader;
if(typeof data10 !== "boolean"){
const err11 = {instancePath:instancePath+"/axScreenReader",schemaPath:"#/properties/axScreenReader/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.axScreenReader.type,parentSchema:schema11.properties.axScreenReader,data:data10};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
if(data.channelsEnabled !== undefined){
let data11 = data.channelsEnabled;
if(typeof data11 !== "boolean"){
const err12 = {instancePath:instancePath+"/channelsEnabled",schemaPath:"#/properties/channelsEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.channelsEnabled.type,parentSchema:schema11.properties.channelsEnabled,data:data11};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
if(data.disableAgentView !== undefined){
let data12 = data.disableAgentView;
if(typeof data12 !== "boolean"){
const err13 = {instancePath:instancePath+"/disableAgentView",schemaPath:"#/properties/disableAgentView/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.disableAgentView.type,parentSchema:schema11.properties.disableAgentView,data:data12};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
if(data.disableAllHooks !== undefined){
let data13 = data.disableAllHooks;
if(typeof data13 !== "boolean"){
const err14 = {instancePath:instancePath+"/disableAllHooks",schemaPath:"#/properties/disableAllHooks/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.disableAllHooks.type,parentSchema:schema11.properties.disableAllHooks,data:data13};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
if(data.disableArtifact !== undefined){
let data14 = data.disableArtifact;
if(typeof data14 !== "boolean"){
const err15 = {instancePath:instancePath+"/disableArtifact",schemaPath:"#/properties/disableArtifact/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.disableArtifact.type,parentSchema:schema11.properties.disableArtifact,data:data14};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
if(data.disableBundledSkills !== undefined){
let data15 = data.disableBundledSkills;
if(typeof data15 !== "boolean"){
const err16 = {instancePath:instancePath+"/disableBundledSkills",schemaPath:"#/properties/disableBundledSkills/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.disableBundledSkills.type,parentSchema:schema11.properties.disableBundledSkills,data:data15};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
if(data.disableClaudeAiConnectors !== undefined){
let data16 = data.disableClaudeAiConnectors;
if(typeof data16 !== "boolean"){
const err17 = {instancePath:instancePath+"/disableClaudeAiConnectors",schemaPath:"#/properties/disableClaudeAiConnectors/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.disableClaudeAiConnectors.type,parentSchema:schema11.properties.disableClaudeAiConnectors,data:data16};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
if(data.disableCommandPluginSources !== undefined){
let data17 = data.disableCommandPluginSources;
if(typeof data17 !== "boolean"){
const err18 = {instancePath:instancePath+"/disableCommandPluginSources",schemaPath:"#/properties/disableCommandPluginSources/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.disableCommandPluginSources.type,parentSchema:schema11.properties.disableCommandPluginSources,data:data17};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
if(data.disableRemoteControl !== undefined){
let data18 = data.disableRemoteControl;
if(typeof data18 !== "boolean"){
const err19 = {instancePath:instancePath+"/disableRemoteControl",schemaPath:"#/properties/disableRemoteControl/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.disableRemoteControl.type,parentSchema:schema11.properties.disableRemoteControl,data:data18};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
if(data.disableSideloadFlags !== undefined){
let data19 = data.disableSideloadFlags;
if(typeof data19 !== "boolean"){
const err20 = {instancePath:instancePath+"/disableSideloadFlags",schemaPath:"#/properties/disableSideloadFlags/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.disableSideloadFlags.type,parentSchema:schema11.properties.disableSideloadFlags,data:data19};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
if(data.disableSkillShellExecution !== undefined){
let data20 = data.disableSkillShellExecution;
if(typeof data20 !== "boolean"){
const err21 = {instancePath:instancePath+"/disableSkillShellExecution",schemaPath:"#/properties/disableSkillShellExecution/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.disableSkillShellExecution.type,parentSchema:schema11.properties.disableSkillShellExecution,data:data20};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
if(data.disableWorkflows !== undefined){
let data21 = data.disableWorkflows;
if(typeof data21 !== "boolean"){
const err22 = {instancePath:instancePath+"/disableWorkflows",schemaPath:"#/properties/disableWorkflows/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.disableWorkflows.type,parentSchema:schema11.properties.disableWorkflows,data:data21};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
}
if(data.emojiCompletionEnabled !== undefined){
let data22 = data.emojiCompletionEnabled;
if(typeof data22 !== "boolean"){
const err23 = {instancePath:instancePath+"/emojiCompletionEnabled",schemaPath:"#/properties/emojiCompletionEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.emojiCompletionEnabled.type,parentSchema:schema11.properties.emojiCompletionEnabled,data:data22};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
}
if(data.enableAllProjectMcpServers !== undefined){
let data23 = data.enableAllProjectMcpServers;
if(typeof data23 !== "boolean"){
const err24 = {instancePath:instancePath+"/enableAllProjectMcpServers",schemaPath:"#/properties/enableAllProjectMcpServers/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.enableAllProjectMcpServers.type,parentSchema:schema11.properties.enableAllProjectMcpServers,data:data23};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
if(data.enableArtifact !== undefined){
let data24 = data.enableArtifact;
if(typeof data24 !== "boolean"){
const err25 = {instancePath:instancePath+"/enableArtifact",schemaPath:"#/properties/enableArtifact/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.enableArtifact.type,parentSchema:schema11.properties.enableArtifact,data:data24};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
if(data.enableWorkflows !== undefined){
let data25 = data.enableWorkflows;
if(typeof data25 !== "boolean"){
const err26 = {instancePath:instancePath+"/enableWorkflows",schemaPath:"#/properties/enableWorkflows/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.enableWorkflows.type,parentSchema:schema11.properties.enableWorkflows,data:data25};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
if(data.enforceAvailableModels !== undefined){
let data26 = data.enforceAvailableModels;
if(typeof data26 !== "boolean"){
const err27 = {instancePath:instancePath+"/enforceAvailableModels",schemaPath:"#/properties/enforceAvailableModels/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.enforceAvailableModels.type,parentSchema:schema11.properties.enforceAvailableModels,data:data26};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
if(data.fastMode !== undefined){
let data27 = data.fastMode;
if(typeof data27 !== "boolean"){
const err28 = {instancePath:instancePath+"/fastMode",schemaPath:"#/properties/fastMode/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.fastMode.type,parentSchema:schema11.properties.fastMode,data:data27};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
if(data.fastModePerSessionOptIn !== undefined){
let data28 = data.fastModePerSessionOptIn;
if(typeof data28 !== "boolean"){
const err29 = {instancePath:instancePath+"/fastModePerSessionOptIn",schemaPath:"#/properties/fastModePerSessionOptIn/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.fastModePerSessionOptIn.type,parentSchema:schema11.properties.fastModePerSessionOptIn,data:data28};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
if(data.fileCheckpointingEnabled !== undefined){
let data29 = data.fileCheckpointingEnabled;
if(typeof data29 !== "boolean"){
const err30 = {instancePath:instancePath+"/fileCheckpointingEnabled",schemaPath:"#/properties/fileCheckpointingEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.fileCheckpointingEnabled.type,parentSchema:schema11.properties.fileCheckpointingEnabled,data:data29};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
}
if(data.forceRemoteSettingsRefresh !== undefined){
let data30 = data.forceRemoteSettingsRefresh;
if(typeof data30 !== "boolean"){
const err31 = {instancePath:instancePath+"/forceRemoteSettingsRefresh",schemaPath:"#/properties/forceRemoteSettingsRefresh/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.forceRemoteSettingsRefresh.type,parentSchema:schema11.properties.forceRemoteSettingsRefresh,data:data30};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
}
if(data.includeCoAuthoredBy !== undefined){
let data31 = data.includeCoAuthoredBy;
if(typeof data31 !== "boolean"){
const err32 = {instancePath:instancePath+"/includeCoAuthoredBy",schemaPath:"#/properties/includeCoAuthoredBy/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.includeCoAuthoredBy.type,parentSchema:schema11.properties.includeCoAuthoredBy,data:data31};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
}
if(data.includeGitInstructions !== undefined){
let data32 = data.includeGitInstructions;
if(typeof data32 !== "boolean"){
const err33 = {instancePath:instancePath+"/includeGitInstructions",schemaPath:"#/properties/includeGitInstructions/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.includeGitInstructions.type,parentSchema:schema11.properties.includeGitInstructions,data:data32};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
}
if(data.inputNeededNotifEnabled !== undefined){
let data33 = data.inputNeededNotifEnabled;
if(typeof data33 !== "boolean"){
const err34 = {instancePath:instancePath+"/inputNeededNotifEnabled",schemaPath:"#/properties/inputNeededNotifEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.inputNeededNotifEnabled.type,parentSchema:schema11.properties.inputNeededNotifEnabled,data:data33};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
}
if(data.isolatePeerMachines !== undefined){
let data34 = data.isolatePeerMachines;
if(typeof data34 !== "boolean"){
const err35 = {instancePath:instancePath+"/isolatePeerMachines",schemaPath:"#/properties/isolatePeerMachines/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.isolatePeerMachines.type,parentSchema:schema11.properties.isolatePeerMachines,data:data34};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
}
if(data.prefersReducedMotion !== undefined){
let data35 = data.prefersReducedMotion;
if(typeof data35 !== "boolean"){
const err36 = {instancePath:instancePath+"/prefersReducedMotion",schemaPath:"#/properties/prefersReducedMotion/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.prefersReducedMotion.type,parentSchema:schema11.properties.prefersReducedMotion,data:data35};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
}
if(data.promptSuggestionEnabled !== undefined){
let data36 = data.promptSuggestionEnabled;
if(typeof data36 !== "boolean"){
const err37 = {instancePath:instancePath+"/promptSuggestionEnabled",schemaPath:"#/properties/promptSuggestionEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.promptSuggestionEnabled.type,parentSchema:schema11.properties.promptSuggestionEnabled,data:data36};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
}
if(data.remoteControlAtStartup !== undefined){
let data37 = data.remoteControlAtStartup;
if(typeof data37 !== "boolean"){
const err38 = {instancePath:instancePath+"/remoteControlAtStartup",schemaPath:"#/properties/remoteControlAtStartup/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.remoteControlAtStartup.type,parentSchema:schema11.properties.remoteControlAtStartup,data:data37};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
}
if(data.respectGitignore !== undefined){
let data38 = data.respectGitignore;
if(typeof data38 !== "boolean"){
const err39 = {instancePath:instancePath+"/respectGitignore",schemaPath:"#/properties/respectGitignore/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.respectGitignore.type,parentSchema:schema11.properties.respectGitignore,data:data38};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
}
if(data.respondToBashCommands !== undefined){
let data39 = data.respondToBashCommands;
if(typeof data39 !== "boolean"){
const err40 = {instancePath:instancePath+"/respondToBashCommands",schemaPath:"#/properties/respondToBashCommands/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.respondToBashCommands.type,parentSchema:schema11.properties.respondToBashCommands,data:data39};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
}
if(data.showClearContextOnPlanAccept !== undefined){
let data40 = data.showClearContextOnPlanAccept;
if(typeof data40 !== "boolean"){
const err41 = {instancePath:instancePath+"/showClearContextOnPlanAccept",schemaPath:"#/properties/showClearContextOnPlanAccept/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.showClearContextOnPlanAccept.type,parentSchema:schema11.properties.showClearContextOnPlanAccept,data:data40};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
}
if(data.showThinkingSummaries !== undefined){
let data41 = data.showThinkingSummaries;
if(typeof data41 !== "boolean"){
const err42 = {instancePath:instancePath+"/showThinkingSummaries",schemaPath:"#/properties/showThinkingSummaries/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.showThinkingSummaries.type,parentSchema:schema11.properties.showThinkingSummaries,data:data41};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
}
if(data.showTurnDuration !== undefined){
let data42 = data.showTurnDuration;
if(typeof data42 !== "boolean"){
const err43 = {instancePath:instancePath+"/showTurnDuration",schemaPath:"#/properties/showTurnDuration/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.showTurnDuration.type,parentSchema:schema11.properties.showTurnDuration,data:data42};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
if(data.skipAutoPermissionPrompt !== undefined){
let data43 = data.skipAutoPermissionPrompt;
if(typeof data43 !== "boolean"){
const err44 = {instancePath:instancePath+"/skipAutoPermissionPrompt",schemaPath:"#/properties/skipAutoPermissionPrompt/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.skipAutoPermissionPrompt.type,parentSchema:schema11.properties.skipAutoPermissionPrompt,data:data43};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
}
if(data.skipDangerousModePermissionPrompt !== undefined){
let data44 = data.skipDangerousModePermissionPrompt;
if(typeof data44 !== "boolean"){
const err45 = {instancePath:instancePath+"/skipDangerousModePermissionPrompt",schemaPath:"#/properties/skipDangerousModePermissionPrompt/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.skipDangerousModePermissionPrompt.type,parentSchema:schema11.properties.skipDangerousModePermissionPrompt,data:data44};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
}
if(data.skipWebFetchPreflight !== undefined){
let data45 = data.skipWebFetchPreflight;
if(typeof data45 !== "boolean"){
const err46 = {instancePath:instancePath+"/skipWebFetchPreflight",schemaPath:"#/properties/skipWebFetchPreflight/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.skipWebFetchPreflight.type,parentSchema:schema11.properties.skipWebFetchPreflight,data:data45};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
}
if(data.spinnerTipsEnabled !== undefined){
let data46 = data.spinnerTipsEnabled;
if(typeof data46 !== "boolean"){
const err47 = {instancePath:instancePath+"/spinnerTipsEnabled",schemaPath:"#/properties/spinnerTipsEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.spinnerTipsEnabled.type,parentSchema:schema11.properties.spinnerTipsEnabled,data:data46};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
}
if(data.switchModelsOnFlag !== undefined){
let data47 = data.switchModelsOnFlag;
if(typeof data47 !== "boolean"){
const err48 = {instancePath:instancePath+"/switchModelsOnFlag",schemaPath:"#/properties/switchModelsOnFlag/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.switchModelsOnFlag.type,parentSchema:schema11.properties.switchModelsOnFlag,data:data47};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
}
if(data.syncClaudeAiSkills !== undefined){
let data48 = data.syncClaudeAiSkills;
if(typeof data48 !== "boolean"){
const err49 = {instancePath:instancePath+"/syncClaudeAiSkills",schemaPath:"#/properties/syncClaudeAiSkills/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.syncClaudeAiSkills.type,parentSchema:schema11.properties.syncClaudeAiSkills,data:data48};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
}
if(data.syntaxHighlightingDisabled !== undefined){
let data49 = data.syntaxHighlightingDisabled;
if(typeof data49 !== "boolean"){
const err50 = {instancePath:instancePath+"/syntaxHighlightingDisabled",schemaPath:"#/properties/syntaxHighlightingDisabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.syntaxHighlightingDisabled.type,parentSchema:schema11.properties.syntaxHighlightingDisabled,data:data49};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
}
if(data.terminalProgressBarEnabled !== undefined){
let data50 = data.terminalProgressBarEnabled;
if(typeof data50 !== "boolean"){
const err51 = {instancePath:instancePath+"/terminalProgressBarEnabled",schemaPath:"#/properties/terminalProgressBarEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.terminalProgressBarEnabled.type,parentSchema:schema11.properties.terminalProgressBarEnabled,data:data50};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
}
if(data.terminalTitleFromRename !== undefined){
let data51 = data.terminalTitleFromRename;
if(typeof data51 !== "boolean"){
const err52 = {instancePath:instancePath+"/terminalTitleFromRename",schemaPath:"#/properties/terminalTitleFromRename/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.terminalTitleFromRename.type,parentSchema:schema11.properties.terminalTitleFromRename,data:data51};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
}
if(data.ultracode !== undefined){
let data52 = data.ultracode;
if(typeof data52 !== "boolean"){
const err53 = {instancePath:instancePath+"/ultracode",schemaPath:"#/properties/ultracode/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.ultracode.type,parentSchema:schema11.properties.ultracode,data:data52};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
}
if(data.useAutoModeDuringPlan !== undefined){
let data53 = data.useAutoModeDuringPlan;
if(typeof data53 !== "boolean"){
const err54 = {instancePath:instancePath+"/useAutoModeDuringPlan",schemaPath:"#/properties/useAutoModeDuringPlan/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.useAutoModeDuringPlan.type,parentSchema:schema11.properties.useAutoModeDuringPlan,data:data53};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
}
if(data.verbose !== undefined){
let data54 = data.verbose;
if(typeof data54 !== "boolean"){
const err55 = {instancePath:instancePath+"/verbose",schemaPath:"#/properties/verbose/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.verbose.type,parentSchema:schema11.properties.verbose,data:data54};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
}
if(data.voiceEnabled !== undefined){
let data55 = data.voiceEnabled;
if(typeof data55 !== "boolean"){
const err56 = {instancePath:instancePath+"/voiceEnabled",schemaPath:"#/properties/voiceEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.voiceEnabled.type,parentSchema:schema11.properties.voiceEnabled,data:data55};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
}
if(data.wheelScrollAccelerationEnabled !== undefined){
let data56 = data.wheelScrollAccelerationEnabled;
if(typeof data56 !== "boolean"){
const err57 = {instancePath:instancePath+"/wheelScrollAccelerationEnabled",schemaPath:"#/properties/wheelScrollAccelerationEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.wheelScrollAccelerationEnabled.type,parentSchema:schema11.properties.wheelScrollAccelerationEnabled,data:data56};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
}
if(data.workflowKeywordTriggerEnabled !== undefined){
let data57 = data.workflowKeywordTriggerEnabled;
if(typeof data57 !== "boolean"){
const err58 = {instancePath:instancePath+"/workflowKeywordTriggerEnabled",schemaPath:"#/properties/workflowKeywordTriggerEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.workflowKeywordTriggerEnabled.type,parentSchema:schema11.properties.workflowKeywordTriggerEnabled,data:data57};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
}
if(data.wslInheritsWindowsSettings !== undefined){
let data58 = data.wslInheritsWindowsSettings;
if(typeof data58 !== "boolean"){
const err59 = {instancePath:instancePath+"/wslInheritsWindowsSettings",schemaPath:"#/properties/wslInheritsWindowsSettings/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.wslInheritsWindowsSettings.type,parentSchema:schema11.properties.wslInheritsWindowsSettings,data:data58};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
}
if(data.advisorModel !== undefined){
let data59 = data.advisorModel;
if(typeof data59 !== "string"){
const err60 = {instancePath:instancePath+"/advisorModel",schemaPath:"#/properties/advisorModel/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.advisorModel.type,parentSchema:schema11.properties.advisorModel,data:data59};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
}
if(data.agent !== undefined){
let data60 = data.agent;
if(typeof data60 !== "string"){
const err61 = {instancePath:instancePath+"/agent",schemaPath:"#/properties/agent/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.agent.type,parentSchema:schema11.properties.agent,data:data60};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
}
if(data.apiKeyHelper !== undefined){
let data61 = data.apiKeyHelper;
if(typeof data61 !== "string"){
const err62 = {instancePath:instancePath+"/apiKeyHelper",schemaPath:"#/properties/apiKeyHelper/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.apiKeyHelper.type,parentSchema:schema11.properties.apiKeyHelper,data:data61};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
}
if(data.autoMemoryDirectory !== undefined){
let data62 = data.autoMemoryDirectory;
if(typeof data62 !== "string"){
const err63 = {instancePath:instancePath+"/autoMemoryDirectory",schemaPath:"#/properties/autoMemoryDirectory/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.autoMemoryDirectory.type,parentSchema:schema11.properties.autoMemoryDirectory,data:data62};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
}
if(data.awsAuthRefresh !== undefined){
let data63 = data.awsAuthRefresh;
if(typeof data63 !== "string"){
const err64 = {instancePath:instancePath+"/awsAuthRefresh",schemaPath:"#/properties/awsAuthRefresh/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.awsAuthRefresh.type,parentSchema:schema11.properties.awsAuthRefresh,data:data63};
if(vErrors === null){
vErrors = [err64];
}
else {
vErrors.push(err64);
}
errors++;
}
}
if(data.awsCredentialExport !== undefined){
let data64 = data.awsCredentialExport;
if(typeof data64 !== "string"){
const err65 = {instancePath:instancePath+"/awsCredentialExport",schemaPath:"#/properties/awsCredentialExport/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.awsCredentialExport.type,parentSchema:schema11.properties.awsCredentialExport,data:data64};
if(vErrors === null){
vErrors = [err65];
}
else {
vErrors.push(err65);
}
errors++;
}
}
if(data.claudeMd !== undefined){
let data65 = data.claudeMd;
if(typeof data65 !== "string"){
const err66 = {instancePath:instancePath+"/claudeMd",schemaPath:"#/properties/claudeMd/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.claudeMd.type,parentSchema:schema11.properties.claudeMd,data:data65};
if(vErrors === null){
vErrors = [err66];
}
else {
vErrors.push(err66);
}
errors++;
}
}
if(data.gcpAuthRefresh !== undefined){
let data66 = data.gcpAuthRefresh;
if(typeof data66 !== "string"){
const err67 = {instancePath:instancePath+"/gcpAuthRefresh",schemaPath:"#/properties/gcpAuthRefresh/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gcpAuthRefresh.type,parentSchema:schema11.properties.gcpAuthRefresh,data:data66};
if(vErrors === null){
vErrors = [err67];
}
else {
vErrors.push(err67);
}
errors++;
}
}
if(data.language !== undefined){
let data67 = data.language;
if(typeof data67 !== "string"){
const err68 = {instancePath:instancePath+"/language",schemaPath:"#/properties/language/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.language.type,parentSchema:schema11.properties.language,data:data67};
if(vErrors === null){
vErrors = [err68];
}
else {
vErrors.push(err68);
}
errors++;
}
}
if(data.minimumVersion !== undefined){
let data68 = data.minimumVersion;
if(typeof data68 !== "string"){
const err69 = {instancePath:instancePath+"/minimumVersion",schemaPath:"#/properties/minimumVersion/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.minimumVersion.type,parentSchema:schema11.properties.minimumVersion,data:data68};
if(vErrors === null){
vErrors = [err69];
}
else {
vErrors.push(err69);
}
errors++;
}
}
if(data.model !== undefined){
let data69 = data.model;
if(typeof data69 !== "string"){
const err70 = {instancePath:instancePath+"/model",schemaPath:"#/properties/model/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.model.type,parentSchema:schema11.properties.model,data:data69};
if(vErrors === null){
vErrors = [err70];
}
else {
vErrors.push(err70);
}
errors++;
}
}
if(data.otelHeadersHelper !== undefined){
let data70 = data.otelHeadersHelper;
if(typeof data70 !== "string"){
const err71 = {instancePath:instancePath+"/otelHeadersHelper",schemaPath:"#/properties/otelHeadersHelper/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.otelHeadersHelper.type,parentSchema:schema11.properties.otelHeadersHelper,data:data70};
if(vErrors === null){
vErrors = [err71];
}
else {
vErrors.push(err71);
}
errors++;
}
}
if(data.outputStyle !== undefined){
let data71 = data.outputStyle;
if(typeof data71 !== "string"){
const err72 = {instancePath:instancePath+"/outputStyle",schemaPath:"#/properties/outputStyle/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.outputStyle.type,parentSchema:schema11.properties.outputStyle,data:data71};
if(vErrors === null){
vErrors = [err72];
}
else {
vErrors.push(err72);
}
errors++;
}
}
if(data.plansDirectory !== undefined){
let data72 = data.plansDirectory;
if(typeof data72 !== "string"){
const err73 = {instancePath:instancePath+"/plansDirectory",schemaPath:"#/properties/plansDirectory/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.plansDirectory.type,parentSchema:schema11.properties.plansDirectory,data:data72};
if(vErrors === null){
vErrors = [err73];
}
else {
vErrors.push(err73);
}
errors++;
}
}
if(data.pluginTrustMessage !== undefined){
let data73 = data.pluginTrustMessage;
if(typeof data73 !== "string"){
const err74 = {instancePath:instancePath+"/pluginTrustMessage",schemaPath:"#/properties/pluginTrustMessage/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.pluginTrustMessage.type,parentSchema:schema11.properties.pluginTrustMessage,data:data73};
if(vErrors === null){
vErrors = [err74];
}
else {
vErrors.push(err74);
}
errors++;
}
}
if(data.processWrapper !== undefined){
let data74 = data.processWrapper;
if(typeof data74 !== "string"){
const err75 = {instancePath:instancePath+"/processWrapper",schemaPath:"#/properties/processWrapper/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.processWrapper.type,parentSchema:schema11.properties.processWrapper,data:data74};
if(vErrors === null){
vErrors = [err75];
}
else {
vErrors.push(err75);
}
errors++;
}
}
if(data.prUrlTemplate !== undefined){
let data75 = data.prUrlTemplate;
if(typeof data75 !== "string"){
const err76 = {instancePath:instancePath+"/prUrlTemplate",schemaPath:"#/properties/prUrlTemplate/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.prUrlTemplate.type,parentSchema:schema11.properties.prUrlTemplate,data:data75};
if(vErrors === null){
vErrors = [err76];
}
else {
vErrors.push(err76);
}
errors++;
}
}
if(data.requiredMaximumVersion !== undefined){
let data76 = data.requiredMaximumVersion;
if(typeof data76 !== "string"){
const err77 = {instancePath:instancePath+"/requiredMaximumVersion",schemaPath:"#/properties/requiredMaximumVersion/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.requiredMaximumVersion.type,parentSchema:schema11.properties.requiredMaximumVersion,data:data76};
if(vErrors === null){
vErrors = [err77];
}
else {
vErrors.push(err77);
}
errors++;
}
}
if(data.requiredMinimumVersion !== undefined){
let data77 = data.requiredMinimumVersion;
if(typeof data77 !== "string"){
const err78 = {instancePath:instancePath+"/requiredMinimumVersion",schemaPath:"#/properties/requiredMinimumVersion/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.requiredMinimumVersion.type,parentSchema:schema11.properties.requiredMinimumVersion,data:data77};
if(vErrors === null){
vErrors = [err78];
}
else {
vErrors.push(err78);
}
errors++;
}
}
if(data.allowedHttpHookUrls !== undefined){
let data78 = data.allowedHttpHookUrls;
if(Array.isArray(data78)){
const len0 = data78.length;
for(let i0=0; i0<len0; i0++){
let data79 = data78[i0];
if(typeof data79 !== "string"){
const err79 = {instancePath:instancePath+"/allowedHttpHookUrls/" + i0,schemaPath:"#/properties/allowedHttpHookUrls/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.allowedHttpHookUrls.items.type,parentSchema:schema11.properties.allowedHttpHookUrls.items,data:data79};
if(vErrors === null){
vErrors = [err79];
}
else {
vErrors.push(err79);
}
errors++;
}
}
}
else {
const err80 = {instancePath:instancePath+"/allowedHttpHookUrls",schemaPath:"#/properties/allowedHttpHookUrls/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.allowedHttpHookUrls.type,parentSchema:schema11.properties.allowedHttpHookUrls,data:data78};
if(vErrors === null){
vErrors = [err80];
}
else {
vErrors.push(err80);
}
errors++;
}
}
if(data.availableModels !== undefined){
let data80 = data.availableModels;
if(Array.isArray(data80)){
const len1 = data80.length;
for(let i1=0; i1<len1; i1++){
let data81 = data80[i1];
if(typeof data81 !== "string"){
const err81 = {instancePath:instancePath+"/availableModels/" + i1,schemaPath:"#/properties/availableModels/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.availableModels.items.type,parentSchema:schema11.properties.availableModels.items,data:data81};
if(vErrors === null){
vErrors = [err81];
}
else {
vErrors.push(err81);
}
errors++;
}
}
}
else {
const err82 = {instancePath:instancePath+"/availableModels",schemaPath:"#/properties/availableModels/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.availableModels.type,parentSchema:schema11.properties.availableModels,data:data80};
if(vErrors === null){
vErrors = [err82];
}
else {
vErrors.push(err82);
}
errors++;
}
}
if(data.claudeMdExcludes !== undefined){
let data82 = data.claudeMdExcludes;
if(Array.isArray(data82)){
const len2 = data82.length;
for(let i2=0; i2<len2; i2++){
let data83 = data82[i2];
if(typeof data83 !== "string"){
const err83 = {instancePath:instancePath+"/claudeMdExcludes/" + i2,schemaPath:"#/properties/claudeMdExcludes/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.claudeMdExcludes.items.type,parentSchema:schema11.properties.claudeMdExcludes.items,data:data83};
if(vErrors === null){
vErrors = [err83];
}
else {
vErrors.push(err83);
}
errors++;
}
}
}
else {
const err84 = {instancePath:instancePath+"/claudeMdExcludes",schemaPath:"#/properties/claudeMdExcludes/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.claudeMdExcludes.type,parentSchema:schema11.properties.claudeMdExcludes,data:data82};
if(vErrors === null){
vErrors = [err84];
}
else {
vErrors.push(err84);
}
errors++;
}
}
if(data.companyAnnouncements !== undefined){
let data84 = data.companyAnnouncements;
if(Array.isArray(data84)){
const len3 = data84.length;
for(let i3=0; i3<len3; i3++){
let data85 = data84[i3];
if(typeof data85 !== "string"){
const err85 = {instancePath:instancePath+"/companyAnnouncements/" + i3,schemaPath:"#/properties/companyAnnouncements/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.companyAnnouncements.items.type,parentSchema:schema11.properties.companyAnnouncements.items,data:data85};
if(vErrors === null){
vErrors = [err85];
}
else {
vErrors.push(err85);
}
errors++;
}
}
}
else {
const err86 = {instancePath:instancePath+"/companyAnnouncements",schemaPath:"#/properties/companyAnnouncements/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.companyAnnouncements.type,parentSchema:schema11.properties.companyAnnouncements,data:data84};
if(vErrors === null){
vErrors = [err86];
}
else {
vErrors.push(err86);
}
errors++;
}
}
if(data.fallbackModel !== undefined){
let data86 = data.fallbackModel;
if(Array.isArray(data86)){
const len4 = data86.length;
for(let i4=0; i4<len4; i4++){
let data87 = data86[i4];
if(typeof data87 !== "string"){
const err87 = {instancePath:instancePath+"/fallbackModel/" + i4,schemaPath:"#/properties/fallbackModel/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.fallbackModel.items.type,parentSchema:schema11.properties.fallbackModel.items,data:data87};
if(vErrors === null){
vErrors = [err87];
}
else {
vErrors.push(err87);
}
errors++;
}
}
}
else {
const err88 = {instancePath:instancePath+"/fallbackModel",schemaPath:"#/properties/fallbackModel/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.fallbackModel.type,parentSchema:schema11.properties.fallbackModel,data:data86};
if(vErrors === null){
vErrors = [err88];
}
else {
vErrors.push(err88);
}
errors++;
}
}
if(data.httpHookAllowedEnvVars !== undefined){
let data88 = data.httpHookAllowedEnvVars;
if(Array.isArray(data88)){
const len5 = data88.length;
for(let i5=0; i5<len5; i5++){
let data89 = data88[i5];
if(typeof data89 !== "string"){
const err89 = {instancePath:instancePath+"/httpHookAllowedEnvVars/" + i5,schemaPath:"#/properties/httpHookAllowedEnvVars/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.httpHookAllowedEnvVars.items.type,parentSchema:schema11.properties.httpHookAllowedEnvVars.items,data:data89};
if(vErrors === null){
vErrors = [err89];
}
else {
vErrors.push(err89);
}
errors++;
}
}
}
else {
const err90 = {instancePath:instancePath+"/httpHookAllowedEnvVars",schemaPath:"#/properties/httpHookAllowedEnvVars/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.httpHookAllowedEnvVars.type,parentSchema:schema11.properties.httpHookAllowedEnvVars,data:data88};
if(vErrors === null){
vErrors = [err90];
}
else {
vErrors.push(err90);
}
errors++;
}
}
if(data.pluginSuggestionMarketplaces !== undefined){
let data90 = data.pluginSuggestionMarketplaces;
if(Array.isArray(data90)){
const len6 = data90.length;
for(let i6=0; i6<len6; i6++){
let data91 = data90[i6];
if(typeof data91 !== "string"){
const err91 = {instancePath:instancePath+"/pluginSuggestionMarketplaces/" + i6,schemaPath:"#/properties/pluginSuggestionMarketplaces/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.pluginSuggestionMarketplaces.items.type,parentSchema:schema11.properties.pluginSuggestionMarketplaces.items,data:data91};
if(vErrors === null){
vErrors = [err91];
}
else {
vErrors.push(err91);
}
errors++;
}
}
}
else {
const err92 = {instancePath:instancePath+"/pluginSuggestionMarketplaces",schemaPath:"#/properties/pluginSuggestionMarketplaces/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.pluginSuggestionMarketplaces.type,parentSchema:schema11.properties.pluginSuggestionMarketplaces,data:data90};
if(vErrors === null){
vErrors = [err92];
}
else {
vErrors.push(err92);
}
errors++;
}
}
if(data.disabledMcpjsonServers !== undefined){
let data92 = data.disabledMcpjsonServers;
if((!(Array.isArray(data92))) && (typeof data92 !== "string")){
const err93 = {instancePath:instancePath+"/disabledMcpjsonServers",schemaPath:"#/properties/disabledMcpjsonServers/type",keyword:"type",params:{type: schema11.properties.disabledMcpjsonServers.type},message:"must be array,string",schema:schema11.properties.disabledMcpjsonServers.type,parentSchema:schema11.properties.disabledMcpjsonServers,data:data92};
if(vErrors === null){
vErrors = [err93];
}
else {
vErrors.push(err93);
}
errors++;
}
if(Array.isArray(data92)){
const len7 = data92.length;
for(let i7=0; i7<len7; i7++){
let data93 = data92[i7];
if(typeof data93 !== "string"){
const err94 = {instancePath:instancePath+"/disabledMcpjsonServers/" + i7,schemaPath:"#/properties/disabledMcpjsonServers/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.disabledMcpjsonServers.items.type,parentSchema:schema11.properties.disabledMcpjsonServers.items,data:data93};
if(vErrors === null){
vErrors = [err94];
}
else {
vErrors.push(err94);
}
errors++;
}
}
}
}
if(data.enabledMcpjsonServers !== undefined){
let data94 = data.enabledMcpjsonServers;
if((!(Array.isArray(data94))) && (typeof data94 !== "string")){
const err95 = {instancePath:instancePath+"/enabledMcpjsonServers",schemaPath:"#/properties/enabledMcpjsonServers/type",keyword:"type",params:{type: schema11.properties.enabledMcpjsonServers.type},message:"must be array,string",schema:schema11.properties.enabledMcpjsonServers.type,parentSchema:schema11.properties.enabledMcpjsonServers,data:data94};
if(vErrors === null){
vErrors = [err95];
}
else {
vErrors.push(err95);
}
errors++;
}
if(Array.isArray(data94)){
const len8 = data94.length;
for(let i8=0; i8<len8; i8++){
let data95 = data94[i8];
if(typeof data95 !== "string"){
const err96 = {instancePath:instancePath+"/enabledMcpjsonServers/" + i8,schemaPath:"#/properties/enabledMcpjsonServers/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.enabledMcpjsonServers.items.type,parentSchema:schema11.properties.enabledMcpjsonServers.items,data:data95};
if(vErrors === null){
vErrors = [err96];
}
else {
vErrors.push(err96);
}
errors++;
}
}
}
}
if(data.allowedChannelPlugins !== undefined){
let data96 = data.allowedChannelPlugins;
if(!(Array.isArray(data96))){
const err97 = {instancePath:instancePath+"/allowedChannelPlugins",schemaPath:"#/properties/allowedChannelPlugins/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.allowedChannelPlugins.type,parentSchema:schema11.properties.allowedChannelPlugins,data:data96};
if(vErrors === null){
vErrors = [err97];
}
else {
vErrors.push(err97);
}
errors++;
}
}
if(data.blockedMarketplaces !== undefined){
let data97 = data.blockedMarketplaces;
if(!(Array.isArray(data97))){
const err98 = {instancePath:instancePath+"/blockedMarketplaces",schemaPath:"#/properties/blockedMarketplaces/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.blockedMarketplaces.type,parentSchema:schema11.properties.blockedMarketplaces,data:data97};
if(vErrors === null){
vErrors = [err98];
}
else {
vErrors.push(err98);
}
errors++;
}
}
if(data.sshConfigs !== undefined){
let data98 = data.sshConfigs;
if(!(Array.isArray(data98))){
const err99 = {instancePath:instancePath+"/sshConfigs",schemaPath:"#/properties/sshConfigs/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.sshConfigs.type,parentSchema:schema11.properties.sshConfigs,data:data98};
if(vErrors === null){
vErrors = [err99];
}
else {
vErrors.push(err99);
}
errors++;
}
}
if(data.strictKnownMarketplaces !== undefined){
let data99 = data.strictKnownMarketplaces;
if(!(Array.isArray(data99))){
const err100 = {instancePath:instancePath+"/strictKnownMarketplaces",schemaPath:"#/properties/strictKnownMarketplaces/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.strictKnownMarketplaces.type,parentSchema:schema11.properties.strictKnownMarketplaces,data:data99};
if(vErrors === null){
vErrors = [err100];
}
else {
vErrors.push(err100);
}
errors++;
}
}
if(data.allowedMcpServers !== undefined){
let data100 = data.allowedMcpServers;
if(Array.isArray(data100)){
const len9 = data100.length;
for(let i9=0; i9<len9; i9++){
let data101 = data100[i9];
if(!(data101 && typeof data101 == "object" && !Array.isArray(data101))){
const err101 = {instancePath:instancePath+"/allowedMcpServers/" + i9,schemaPath:"#/properties/allowedMcpServers/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.allowedMcpServers.items.type,parentSchema:schema11.properties.allowedMcpServers.items,data:data101};
if(vErrors === null){
vErrors = [err101];
}
else {
vErrors.push(err101);
}
errors++;
}
}
}
else {
const err102 = {instancePath:instancePath+"/allowedMcpServers",schemaPath:"#/properties/allowedMcpServers/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.allowedMcpServers.type,parentSchema:schema11.properties.allowedMcpServers,data:data100};
if(vErrors === null){
vErrors = [err102];
}
else {
vErrors.push(err102);
}
errors++;
}
}
if(data.deniedMcpServers !== undefined){
let data102 = data.deniedMcpServers;
if(Array.isArray(data102)){
const len10 = data102.length;
for(let i10=0; i10<len10; i10++){
let data103 = data102[i10];
if(!(data103 && typeof data103 == "object" && !Array.isArray(data103))){
const err103 = {instancePath:instancePath+"/deniedMcpServers/" + i10,schemaPath:"#/properties/deniedMcpServers/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.deniedMcpServers.items.type,parentSchema:schema11.properties.deniedMcpServers.items,data:data103};
if(vErrors === null){
vErrors = [err103];
}
else {
vErrors.push(err103);
}
errors++;
}
}
}
else {
const err104 = {instancePath:instancePath+"/deniedMcpServers",schemaPath:"#/properties/deniedMcpServers/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.deniedMcpServers.type,parentSchema:schema11.properties.deniedMcpServers,data:data102};
if(vErrors === null){
vErrors = [err104];
}
else {
vErrors.push(err104);
}
errors++;
}
}
if(data.autoMode !== undefined){
let data104 = data.autoMode;
if(!(data104 && typeof data104 == "object" && !Array.isArray(data104))){
const err105 = {instancePath:instancePath+"/autoMode",schemaPath:"#/properties/autoMode/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.autoMode.type,parentSchema:schema11.properties.autoMode,data:data104};
if(vErrors === null){
vErrors = [err105];
}
else {
vErrors.push(err105);
}
errors++;
}
}
if(data.pluginConfigs !== undefined){
let data105 = data.pluginConfigs;
if(!(data105 && typeof data105 == "object" && !Array.isArray(data105))){
const err106 = {instancePath:instancePath+"/pluginConfigs",schemaPath:"#/properties/pluginConfigs/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.pluginConfigs.type,parentSchema:schema11.properties.pluginConfigs,data:data105};
if(vErrors === null){
vErrors = [err106];
}
else {
vErrors.push(err106);
}
errors++;
}
}
if(data.remote !== undefined){
let data106 = data.remote;
if(!(data106 && typeof data106 == "object" && !Array.isArray(data106))){
const err107 = {instancePath:instancePath+"/remote",schemaPath:"#/properties/remote/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.remote.type,parentSchema:schema11.properties.remote,data:data106};
if(vErrors === null){
vErrors = [err107];
}
else {
vErrors.push(err107);
}
errors++;
}
}
if(data.voice !== undefined){
let data107 = data.voice;
if(!(data107 && typeof data107 == "object" && !Array.isArray(data107))){
const err108 = {instancePath:instancePath+"/voice",schemaPath:"#/properties/voice/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.voice.type,parentSchema:schema11.properties.voice,data:data107};
if(vErrors === null){
vErrors = [err108];
}
else {
vErrors.push(err108);
}
errors++;
}
}
if(data.cleanupPeriodDays !== undefined){
let data108 = data.cleanupPeriodDays;
if(!(((typeof data108 == "number") && (!(data108 % 1) && !isNaN(data108))) && (isFinite(data108)))){
const err109 = {instancePath:instancePath+"/cleanupPeriodDays",schemaPath:"#/properties/cleanupPeriodDays/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.cleanupPeriodDays.type,parentSchema:schema11.properties.cleanupPeriodDays,data:data108};
if(vErrors === null){
vErrors = [err109];
}
else {
vErrors.push(err109);
}
errors++;
}
if((typeof data108 == "number") && (isFinite(data108))){
if(data108 < 1 || isNaN(data108)){
const err110 = {instancePath:instancePath+"/cleanupPeriodDays",schemaPath:"#/properties/cleanupPeriodDays/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1",schema:1,parentSchema:schema11.properties.cleanupPeriodDays,data:data108};
if(vErrors === null){
vErrors = [err110];
}
else {
vErrors.push(err110);
}
errors++;
}
}
}
if(data.skillListingMaxDescChars !== undefined){
let data109 = data.skillListingMaxDescChars;
if(!(((typeof data109 == "number") && (!(data109 % 1) && !isNaN(data109))) && (isFinite(data109)))){
const err111 = {instancePath:instancePath+"/skillListingMaxDescChars",schemaPath:"#/properties/skillListingMaxDescChars/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.skillListingMaxDescChars.type,parentSchema:schema11.properties.skillListingMaxDescChars,data:data109};
if(vErrors === null){
vErrors = [err111];
}
else {
vErrors.push(err111);
}
errors++;
}
if((typeof data109 == "number") && (isFinite(data109))){
if(data109 < 1 || isNaN(data109)){
const err112 = {instancePath:instancePath+"/skillListingMaxDescChars",schemaPath:"#/properties/skillListingMaxDescChars/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1",schema:1,parentSchema:schema11.properties.skillListingMaxDescChars,data:data109};
if(vErrors === null){
vErrors = [err112];
}
else {
vErrors.push(err112);
}
errors++;
}
}
}
if(data.disableAutoMode !== undefined){
let data110 = data.disableAutoMode;
if(!(data110 === "disable")){
const err113 = {instancePath:instancePath+"/disableAutoMode",schemaPath:"#/properties/disableAutoMode/enum",keyword:"enum",params:{allowedValues: schema11.properties.disableAutoMode.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.disableAutoMode.enum,parentSchema:schema11.properties.disableAutoMode,data:data110};
if(vErrors === null){
vErrors = [err113];
}
else {
vErrors.push(err113);
}
errors++;
}
}
if(data.disableDeepLinkRegistration !== undefined){
let data111 = data.disableDeepLinkRegistration;
if(!(data111 === "disable")){
const err114 = {instancePath:instancePath+"/disableDeepLinkRegistration",schemaPath:"#/properties/disableDeepLinkRegistration/enum",keyword:"enum",params:{allowedValues: schema11.properties.disableDeepLinkRegistration.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.disableDeepLinkRegistration.enum,parentSchema:schema11.properties.disableDeepLinkRegistration,data:data111};
if(vErrors === null){
vErrors = [err114];
}
else {
vErrors.push(err114);
}
errors++;
}
}
if(data.askUserQuestionTimeout !== undefined){
let data112 = data.askUserQuestionTimeout;
if(!((((data112 === "60s") || (data112 === "5m")) || (data112 === "10m")) || (data112 === "never"))){
const err115 = {instancePath:instancePath+"/askUserQuestionTimeout",schemaPath:"#/properties/askUserQuestionTimeout/enum",keyword:"enum",params:{allowedValues: schema11.properties.askUserQuestionTimeout.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.askUserQuestionTimeout.enum,parentSchema:schema11.properties.askUserQuestionTimeout,data:data112};
if(vErrors === null){
vErrors = [err115];
}
else {
vErrors.push(err115);
}
errors++;
}
}
if(data.dialogExpiry !== undefined){
let data113 = data.dialogExpiry;
if(!((((data113 === "60s") || (data113 === "5m")) || (data113 === "10m")) || (data113 === "never"))){
const err116 = {instancePath:instancePath+"/dialogExpiry",schemaPath:"#/properties/dialogExpiry/enum",keyword:"enum",params:{allowedValues: schema11.properties.dialogExpiry.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.dialogExpiry.enum,parentSchema:schema11.properties.dialogExpiry,data:data113};
if(vErrors === null){
vErrors = [err116];
}
else {
vErrors.push(err116);
}
errors++;
}
}
if(data.permissions !== undefined){
let data114 = data.permissions;
if(data114 && typeof data114 == "object" && !Array.isArray(data114)){
for(const key1 in data114){
if(!(((((((key1 === "allow") || (key1 === "ask")) || (key1 === "deny")) || (key1 === "additionalDirectories")) || (key1 === "defaultMode")) || (key1 === "disableBypassPermissionsMode")) || (key1 === "disableAutoMode"))){
const err117 = {instancePath:instancePath+"/permissions",schemaPath:"#/properties/permissions/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.permissions,data:data114};
if(vErrors === null){
vErrors = [err117];
}
else {
vErrors.push(err117);
}
errors++;
}
}
if(data114.allow !== undefined){
let data115 = data114.allow;
if(!(Array.isArray(data115))){
const err118 = {instancePath:instancePath+"/permissions/allow",schemaPath:"#/properties/permissions/properties/allow/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.permissions.properties.allow.type,parentSchema:schema11.properties.permissions.properties.allow,data:data115};
if(vErrors === null){
vErrors = [err118];
}
else {
vErrors.push(err118);
}
errors++;
}
}
if(data114.ask !== undefined){
let data116 = data114.ask;
if(!(Array.isArray(data116))){
const err119 = {instancePath:instancePath+"/permissions/ask",schemaPath:"#/properties/permissions/properties/ask/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.permissions.properties.ask.type,parentSchema:schema11.properties.permissions.properties.ask,data:data116};
if(vErrors === null){
vErrors = [err119];
}
else {
vErrors.push(err119);
}
errors++;
}
}
if(data114.deny !== undefined){
let data117 = data114.deny;
if(!(Array.isArray(data117))){
const err120 = {instancePath:instancePath+"/permissions/deny",schemaPath:"#/properties/permissions/properties/deny/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.permissions.properties.deny.type,parentSchema:schema11.properties.permissions.properties.deny,data:data117};
if(vErrors === null){
vErrors = [err120];
}
else {
vErrors.push(err120);
}
errors++;
}
}
if(data114.additionalDirectories !== undefined){
let data118 = data114.additionalDirectories;
if(Array.isArray(data118)){
const len11 = data118.length;
for(let i11=0; i11<len11; i11++){
let data119 = data118[i11];
if(typeof data119 !== "string"){
const err121 = {instancePath:instancePath+"/permissions/additionalDirectories/" + i11,schemaPath:"#/properties/permissions/properties/additionalDirectories/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.permissions.properties.additionalDirectories.items.type,parentSchema:schema11.properties.permissions.properties.additionalDirectories.items,data:data119};
if(vErrors === null){
vErrors = [err121];
}
else {
vErrors.push(err121);
}
errors++;
}
}
}
else {
const err122 = {instancePath:instancePath+"/permissions/additionalDirectories",schemaPath:"#/properties/permissions/properties/additionalDirectories/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.permissions.properties.additionalDirectories.type,parentSchema:schema11.properties.permissions.properties.additionalDirectories,data:data118};
if(vErrors === null){
vErrors = [err122];
}
else {
vErrors.push(err122);
}
errors++;
}
}
if(data114.defaultMode !== undefined){
let data120 = data114.defaultMode;
if(!(((((((data120 === "default") || (data120 === "manual")) || (data120 === "acceptEdits")) || (data120 === "plan")) || (data120 === "dontAsk")) || (data120 === "auto")) || (data120 === "bypassPermissions"))){
const err123 = {instancePath:instancePath+"/permissions/defaultMode",schemaPath:"#/properties/permissions/properties/defaultMode/enum",keyword:"enum",params:{allowedValues: schema11.properties.permissions.properties.defaultMode.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.permissions.properties.defaultMode.enum,parentSchema:schema11.properties.permissions.properties.defaultMode,data:data120};
if(vErrors === null){
vErrors = [err123];
}
else {
vErrors.push(err123);
}
errors++;
}
}
if(data114.disableBypassPermissionsMode !== undefined){
let data121 = data114.disableBypassPermissionsMode;
if(!(data121 === "disable")){
const err124 = {instancePath:instancePath+"/permissions/disableBypassPermissionsMode",schemaPath:"#/properties/permissions/properties/disableBypassPermissionsMode/enum",keyword:"enum",params:{allowedValues: schema11.properties.permissions.properties.disableBypassPermissionsMode.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.permissions.properties.disableBypassPermissionsMode.enum,parentSchema:schema11.properties.permissions.properties.disableBypassPermissionsMode,data:data121};
if(vErrors === null){
vErrors = [err124];
}
else {
vErrors.push(err124);
}
errors++;
}
}
if(data114.disableAutoMode !== undefined){
let data122 = data114.disableAutoMode;
if(!(data122 === "disable")){
const err125 = {instancePath:instancePath+"/permissions/disableAutoMode",schemaPath:"#/properties/permissions/properties/disableAutoMode/enum",keyword:"enum",params:{allowedValues: schema11.properties.permissions.properties.disableAutoMode.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.permissions.properties.disableAutoMode.enum,parentSchema:schema11.properties.permissions.properties.disableAutoMode,data:data122};
if(vErrors === null){
vErrors = [err125];
}
else {
vErrors.push(err125);
}
errors++;
}
}
}
else {
const err126 = {instancePath:instancePath+"/permissions",schemaPath:"#/properties/permissions/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.permissions.type,parentSchema:schema11.properties.permissions,data:data114};
if(vErrors === null){
vErrors = [err126];
}
else {
vErrors.push(err126);
}
errors++;
}
}
if(data.sandbox !== undefined){
let data123 = data.sandbox;
if(data123 && typeof data123 == "object" && !Array.isArray(data123)){
for(const key2 in data123){
if(!(func2.call(schema11.properties.sandbox.properties, key2))){
const err127 = {instancePath:instancePath+"/sandbox",schemaPath:"#/properties/sandbox/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.sandbox,data:data123};
if(vErrors === null){
vErrors = [err127];
}
else {
vErrors.push(err127);
}
errors++;
}
}
if(data123.enabled !== undefined){
let data124 = data123.enabled;
if(typeof data124 !== "boolean"){
const err128 = {instancePath:instancePath+"/sandbox/enabled",schemaPath:"#/properties/sandbox/properties/enabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.enabled.type,parentSchema:schema11.properties.sandbox.properties.enabled,data:data124};
if(vErrors === null){
vErrors = [err128];
}
else {
vErrors.push(err128);
}
errors++;
}
}
if(data123.failIfUnavailable !== undefined){
let data125 = data123.failIfUnavailable;
if(typeof data125 !== "boolean"){
const err129 = {instancePath:instancePath+"/sandbox/failIfUnavailable",schemaPath:"#/properties/sandbox/properties/failIfUnavailable/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.failIfUnavailable.type,parentSchema:schema11.properties.sandbox.properties.failIfUnavailable,data:data125};
if(vErrors === null){
vErrors = [err129];
}
else {
vErrors.push(err129);
}
errors++;
}
}
if(data123.autoAllowBashIfSandboxed !== undefined){
let data126 = data123.autoAllowBashIfSandboxed;
if(typeof data126 !== "boolean"){
const err130 = {instancePath:instancePath+"/sandbox/autoAllowBashIfSandboxed",schemaPath:"#/properties/sandbox/properties/autoAllowBashIfSandboxed/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.autoAllowBashIfSandboxed.type,parentSchema:schema11.properties.sandbox.properties.autoAllowBashIfSandboxed,data:data126};
if(vErrors === null){
vErrors = [err130];
}
else {
vErrors.push(err130);
}
errors++;
}
}
if(data123.allowUnsandboxedCommands !== undefined){
let data127 = data123.allowUnsandboxedCommands;
if(typeof data127 !== "boolean"){
const err131 = {instancePath:instancePath+"/sandbox/allowUnsandboxedCommands",schemaPath:"#/properties/sandbox/properties/allowUnsandboxedCommands/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.allowUnsandboxedCommands.type,parentSchema:schema11.properties.sandbox.properties.allowUnsandboxedCommands,data:data127};
if(vErrors === null){
vErrors = [err131];
}
else {
vErrors.push(err131);
}
errors++;
}
}
if(data123.allowAppleEvents !== undefined){
let data128 = data123.allowAppleEvents;
if(typeof data128 !== "boolean"){
const err132 = {instancePath:instancePath+"/sandbox/allowAppleEvents",schemaPath:"#/properties/sandbox/properties/allowAppleEvents/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.allowAppleEvents.type,parentSchema:schema11.properties.sandbox.properties.allowAppleEvents,data:data128};
if(vErrors === null){
vErrors = [err132];
}
else {
vErrors.push(err132);
}
errors++;
}
}
if(data123.enableWeakerNestedSandbox !== undefined){
let data129 = data123.enableWeakerNestedSandbox;
if(typeof data129 !== "boolean"){
const err133 = {instancePath:instancePath+"/sandbox/enableWeakerNestedSandbox",schemaPath:"#/properties/sandbox/properties/enableWeakerNestedSandbox/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.enableWeakerNestedSandbox.type,parentSchema:schema11.properties.sandbox.properties.enableWeakerNestedSandbox,data:data129};
if(vErrors === null){
vErrors = [err133];
}
else {
vErrors.push(err133);
}
errors++;
}
}
if(data123.enableWeakerNetworkIsolation !== undefined){
let data130 = data123.enableWeakerNetworkIsolation;
if(typeof data130 !== "boolean"){
const err134 = {instancePath:instancePath+"/sandbox/enableWeakerNetworkIsolation",schemaPath:"#/properties/sandbox/properties/enableWeakerNetworkIsolation/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.enableWeakerNetworkIsolation.type,parentSchema:schema11.properties.sandbox.properties.enableWeakerNetworkIsolation,data:data130};
if(vErrors === null){
vErrors = [err134];
}
else {
vErrors.push(err134);
}
errors++;
}
}
if(data123.credentials !== undefined){
let data131 = data123.credentials;
if(!(data131 && typeof data131 == "object" && !Array.isArray(data131))){
const err135 = {instancePath:instancePath+"/sandbox/credentials",schemaPath:"#/properties/sandbox/properties/credentials/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.sandbox.properties.credentials.type,parentSchema:schema11.properties.sandbox.properties.credentials,data:data131};
if(vErrors === null){
vErrors = [err135];
}
else {
vErrors.push(err135);
}
errors++;
}
}
if(data123.ripgrep !== undefined){
let data132 = data123.ripgrep;
if(!(data132 && typeof data132 == "object" && !Array.isArray(data132))){
const err136 = {instancePath:instancePath+"/sandbox/ripgrep",schemaPath:"#/properties/sandbox/properties/ripgrep/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.sandbox.properties.ripgrep.type,parentSchema:schema11.properties.sandbox.properties.ripgrep,data:data132};
if(vErrors === null){
vErrors = [err136];
}
else {
vErrors.push(err136);
}
errors++;
}
}
if(data123.excludedCommands !== undefined){
let data133 = data123.excludedCommands;
if(Array.isArray(data133)){
const len12 = data133.length;
for(let i12=0; i12<len12; i12++){
let data134 = data133[i12];
if(typeof data134 !== "string"){
const err137 = {instancePath:instancePath+"/sandbox/excludedCommands/" + i12,schemaPath:"#/properties/sandbox/properties/excludedCommands/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.sandbox.properties.excludedCommands.items.type,parentSchema:schema11.properties.sandbox.properties.excludedCommands.items,data:data134};
if(vErrors === null){
vErrors = [err137];
}
else {
vErrors.push(err137);
}
errors++;
}
}
}
else {
const err138 = {instancePath:instancePath+"/sandbox/excludedCommands",schemaPath:"#/properties/sandbox/properties/excludedCommands/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.sandbox.properties.excludedCommands.type,parentSchema:schema11.properties.sandbox.properties.excludedCommands,data:data133};
if(vErrors === null){
vErrors = [err138];
}
else {
vErrors.push(err138);
}
errors++;
}
}
if(data123.ignoreViolations !== undefined){
let data135 = data123.ignoreViolations;
if(data135 && typeof data135 == "object" && !Array.isArray(data135)){
for(const key3 in data135){
let data136 = data135[key3];
if(Array.isArray(data136)){
const len13 = data136.length;
for(let i13=0; i13<len13; i13++){
let data137 = data136[i13];
if(typeof data137 !== "string"){
const err139 = {instancePath:instancePath+"/sandbox/ignoreViolations/" + key3.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i13,schemaPath:"#/properties/sandbox/properties/ignoreViolations/additionalProperties/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.sandbox.properties.ignoreViolations.additionalProperties.items.type,parentSchema:schema11.properties.sandbox.properties.ignoreViolations.additionalProperties.items,data:data137};
if(vErrors === null){
vErrors = [err139];
}
else {
vErrors.push(err139);
}
errors++;
}
}
}
else {
const err140 = {instancePath:instancePath+"/sandbox/ignoreViolations/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/sandbox/properties/ignoreViolations/additionalProperties/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.sandbox.properties.ignoreViolations.additionalProperties.type,parentSchema:schema11.properties.sandbox.properties.ignoreViolations.additionalProperties,data:data136};
if(vErrors === null){
vErrors = [err140];
}
else {
vErrors.push(err140);
}
errors++;
}
}
}
else {
const err141 = {instancePath:instancePath+"/sandbox/ignoreViolations",schemaPath:"#/properties/sandbox/properties/ignoreViolations/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.sandbox.properties.ignoreViolations.type,parentSchema:schema11.properties.sandbox.properties.ignoreViolations,data:data135};
if(vErrors === null){
vErrors = [err141];
}
else {
vErrors.push(err141);
}
errors++;
}
}
if(data123.filesystem !== undefined){
let data138 = data123.filesystem;
if(data138 && typeof data138 == "object" && !Array.isArray(data138)){
for(const key4 in data138){
if(!((((((key4 === "allowRead") || (key4 === "allowWrite")) || (key4 === "denyRead")) || (key4 === "denyWrite")) || (key4 === "allowManagedReadPathsOnly")) || (key4 === "disabled"))){
const err142 = {instancePath:instancePath+"/sandbox/filesystem",schemaPath:"#/properties/sandbox/properties/filesystem/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.sandbox.properties.filesystem,data:data138};
if(vErrors === null){
vErrors = [err142];
}
else {
vErrors.push(err142);
}
errors++;
}
}
if(data138.allowRead !== undefined){
let data139 = data138.allowRead;
if(Array.isArray(data139)){
const len14 = data139.length;
for(let i14=0; i14<len14; i14++){
let data140 = data139[i14];
if(typeof data140 !== "string"){
const err143 = {instancePath:instancePath+"/sandbox/filesystem/allowRead/" + i14,schemaPath:"#/properties/sandbox/properties/filesystem/properties/allowRead/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.sandbox.properties.filesystem.properties.allowRead.items.type,parentSchema:schema11.properties.sandbox.properties.filesystem.properties.allowRead.items,data:data140};
if(vErrors === null){
vErrors = [err143];
}
else {
vErrors.push(err143);
}
errors++;
}
}
}
else {
const err144 = {instancePath:instancePath+"/sandbox/filesystem/allowRead",schemaPath:"#/properties/sandbox/properties/filesystem/properties/allowRead/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.sandbox.properties.filesystem.properties.allowRead.type,parentSchema:schema11.properties.sandbox.properties.filesystem.properties.allowRead,data:data139};
if(vErrors === null){
vErrors = [err144];
}
else {
vErrors.push(err144);
}
errors++;
}
}
if(data138.allowWrite !== undefined){
let data141 = data138.allowWrite;
if(Array.isArray(data141)){
const len15 = data141.length;
for(let i15=0; i15<len15; i15++){
let data142 = data141[i15];
if(typeof data142 !== "string"){
const err145 = {instancePath:instancePath+"/sandbox/filesystem/allowWrite/" + i15,schemaPath:"#/properties/sandbox/properties/filesystem/properties/allowWrite/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.sandbox.properties.filesystem.properties.allowWrite.items.type,parentSchema:schema11.properties.sandbox.properties.filesystem.properties.allowWrite.items,data:data142};
if(vErrors === null){
vErrors = [err145];
}
else {
vErrors.push(err145);
}
errors++;
}
}
}
else {
const err146 = {instancePath:instancePath+"/sandbox/filesystem/allowWrite",schemaPath:"#/properties/sandbox/properties/filesystem/properties/allowWrite/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.sandbox.properties.filesystem.properties.allowWrite.type,parentSchema:schema11.properties.sandbox.properties.filesystem.properties.allowWrite,data:data141};
if(vErrors === null){
vErrors = [err146];
}
else {
vErrors.push(err146);
}
errors++;
}
}
if(data138.denyRead !== undefined){
let data143 = data138.denyRead;
if(Array.isArray(data143)){
const len16 = data143.length;
for(let i16=0; i16<len16; i16++){
let data144 = data143[i16];
if(typeof data144 !== "string"){
const err147 = {instancePath:instancePath+"/sandbox/filesystem/denyRead/" + i16,schemaPath:"#/properties/sandbox/properties/filesystem/properties/denyRead/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.sandbox.properties.filesystem.properties.denyRead.items.type,parentSchema:schema11.properties.sandbox.properties.filesystem.properties.denyRead.items,data:data144};
if(vErrors === null){
vErrors = [err147];
}
else {
vErrors.push(err147);
}
errors++;
}
}
}
else {
const err148 = {instancePath:instancePath+"/sandbox/filesystem/denyRead",schemaPath:"#/properties/sandbox/properties/filesystem/properties/denyRead/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.sandbox.properties.filesystem.properties.denyRead.type,parentSchema:schema11.properties.sandbox.properties.filesystem.properties.denyRead,data:data143};
if(vErrors === null){
vErrors = [err148];
}
else {
vErrors.push(err148);
}
errors++;
}
}
if(data138.denyWrite !== undefined){
let data145 = data138.denyWrite;
if(Array.isArray(data145)){
const len17 = data145.length;
for(let i17=0; i17<len17; i17++){
let data146 = data145[i17];
if(typeof data146 !== "string"){
const err149 = {instancePath:instancePath+"/sandbox/filesystem/denyWrite/" + i17,schemaPath:"#/properties/sandbox/properties/filesystem/properties/denyWrite/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.sandbox.properties.filesystem.properties.denyWrite.items.type,parentSchema:schema11.properties.sandbox.properties.filesystem.properties.denyWrite.items,data:data146};
if(vErrors === null){
vErrors = [err149];
}
else {
vErrors.push(err149);
}
errors++;
}
}
}
else {
const err150 = {instancePath:instancePath+"/sandbox/filesystem/denyWrite",schemaPath:"#/properties/sandbox/properties/filesystem/properties/denyWrite/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.sandbox.properties.filesystem.properties.denyWrite.type,parentSchema:schema11.properties.sandbox.properties.filesystem.properties.denyWrite,data:data145};
if(vErrors === null){
vErrors = [err150];
}
else {
vErrors.push(err150);
}
errors++;
}
}
if(data138.allowManagedReadPathsOnly !== undefined){
let data147 = data138.allowManagedReadPathsOnly;
if(typeof data147 !== "boolean"){
const err151 = {instancePath:instancePath+"/sandbox/filesystem/allowManagedReadPathsOnly",schemaPath:"#/properties/sandbox/properties/filesystem/properties/allowManagedReadPathsOnly/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.filesystem.properties.allowManagedReadPathsOnly.type,parentSchema:schema11.properties.sandbox.properties.filesystem.properties.allowManagedReadPathsOnly,data:data147};
if(vErrors === null){
vErrors = [err151];
}
else {
vErrors.push(err151);
}
errors++;
}
}
if(data138.disabled !== undefined){
let data148 = data138.disabled;
if(typeof data148 !== "boolean"){
const err152 = {instancePath:instancePath+"/sandbox/filesystem/disabled",schemaPath:"#/properties/sandbox/properties/filesystem/properties/disabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.filesystem.properties.disabled.type,parentSchema:schema11.properties.sandbox.properties.filesystem.properties.disabled,data:data148};
if(vErrors === null){
vErrors = [err152];
}
else {
vErrors.push(err152);
}
errors++;
}
}
}
else {
const err153 = {instancePath:instancePath+"/sandbox/filesystem",schemaPath:"#/properties/sandbox/properties/filesystem/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.sandbox.properties.filesystem.type,parentSchema:schema11.properties.sandbox.properties.filesystem,data:data138};
if(vErrors === null){
vErrors = [err153];
}
else {
vErrors.push(err153);
}
errors++;
}
}
if(data123.network !== undefined){
let data149 = data123.network;
if(data149 && typeof data149 == "object" && !Array.isArray(data149)){
for(const key5 in data149){
if(!(func2.call(schema11.properties.sandbox.properties.network.properties, key5))){
const err154 = {instancePath:instancePath+"/sandbox/network",schemaPath:"#/properties/sandbox/properties/network/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key5},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.sandbox.properties.network,data:data149};
if(vErrors === null){
vErrors = [err154];
}
else {
vErrors.push(err154);
}
errors++;
}
}
if(data149.allowedDomains !== undefined){
let data150 = data149.allowedDomains;
if(Array.isArray(data150)){
const len18 = data150.length;
for(let i18=0; i18<len18; i18++){
let data151 = data150[i18];
if(typeof data151 !== "string"){
const err155 = {instancePath:instancePath+"/sandbox/network/allowedDomains/" + i18,schemaPath:"#/properties/sandbox/properties/network/properties/allowedDomains/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.sandbox.properties.network.properties.allowedDomains.items.type,parentSchema:schema11.properties.sandbox.properties.network.properties.allowedDomains.items,data:data151};
if(vErrors === null){
vErrors = [err155];
}
else {
vErrors.push(err155);
}
errors++;
}
}
}
else {
const err156 = {instancePath:instancePath+"/sandbox/network/allowedDomains",schemaPath:"#/properties/sandbox/properties/network/properties/allowedDomains/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.sandbox.properties.network.properties.allowedDomains.type,parentSchema:schema11.properties.sandbox.properties.network.properties.allowedDomains,data:data150};
if(vErrors === null){
vErrors = [err156];
}
else {
vErrors.push(err156);
}
errors++;
}
}
if(data149.deniedDomains !== undefined){
let data152 = data149.deniedDomains;
if(Array.isArray(data152)){
const len19 = data152.length;
for(let i19=0; i19<len19; i19++){
let data153 = data152[i19];
if(typeof data153 !== "string"){
const err157 = {instancePath:instancePath+"/sandbox/network/deniedDomains/" + i19,schemaPath:"#/properties/sandbox/properties/network/properties/deniedDomains/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.sandbox.properties.network.properties.deniedDomains.items.type,parentSchema:schema11.properties.sandbox.properties.network.properties.deniedDomains.items,data:data153};
if(vErrors === null){
vErrors = [err157];
}
else {
vErrors.push(err157);
}
errors++;
}
}
}
else {
const err158 = {instancePath:instancePath+"/sandbox/network/deniedDomains",schemaPath:"#/properties/sandbox/properties/network/properties/deniedDomains/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.sandbox.properties.network.properties.deniedDomains.type,parentSchema:schema11.properties.sandbox.properties.network.properties.deniedDomains,data:data152};
if(vErrors === null){
vErrors = [err158];
}
else {
vErrors.push(err158);
}
errors++;
}
}
if(data149.allowUnixSockets !== undefined){
let data154 = data149.allowUnixSockets;
if(Array.isArray(data154)){
const len20 = data154.length;
for(let i20=0; i20<len20; i20++){
let data155 = data154[i20];
if(typeof data155 !== "string"){
const err159 = {instancePath:instancePath+"/sandbox/network/allowUnixSockets/" + i20,schemaPath:"#/properties/sandbox/properties/network/properties/allowUnixSockets/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.sandbox.properties.network.properties.allowUnixSockets.items.type,parentSchema:schema11.properties.sandbox.properties.network.properties.allowUnixSockets.items,data:data155};
if(vErrors === null){
vErrors = [err159];
}
else {
vErrors.push(err159);
}
errors++;
}
}
}
else {
const err160 = {instancePath:instancePath+"/sandbox/network/allowUnixSockets",schemaPath:"#/properties/sandbox/properties/network/properties/allowUnixSockets/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.sandbox.properties.network.properties.allowUnixSockets.type,parentSchema:schema11.properties.sandbox.properties.network.properties.allowUnixSockets,data:data154};
if(vErrors === null){
vErrors = [err160];
}
else {
vErrors.push(err160);
}
errors++;
}
}
if(data149.allowMachLookup !== undefined){
let data156 = data149.allowMachLookup;
if(Array.isArray(data156)){
const len21 = data156.length;
for(let i21=0; i21<len21; i21++){
let data157 = data156[i21];
if(typeof data157 !== "string"){
const err161 = {instancePath:instancePath+"/sandbox/network/allowMachLookup/" + i21,schemaPath:"#/properties/sandbox/properties/network/properties/allowMachLookup/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.sandbox.properties.network.properties.allowMachLookup.items.type,parentSchema:schema11.properties.sandbox.properties.network.properties.allowMachLookup.items,data:data157};
if(vErrors === null){
vErrors = [err161];
}
else {
vErrors.push(err161);
}
errors++;
}
}
}
else {
const err162 = {instancePath:instancePath+"/sandbox/network/allowMachLookup",schemaPath:"#/properties/sandbox/properties/network/properties/allowMachLookup/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.sandbox.properties.network.properties.allowMachLookup.type,parentSchema:schema11.properties.sandbox.properties.network.properties.allowMachLookup,data:data156};
if(vErrors === null){
vErrors = [err162];
}
else {
vErrors.push(err162);
}
errors++;
}
}
if(data149.allowAllUnixSockets !== undefined){
let data158 = data149.allowAllUnixSockets;
if(typeof data158 !== "boolean"){
const err163 = {instancePath:instancePath+"/sandbox/network/allowAllUnixSockets",schemaPath:"#/properties/sandbox/properties/network/properties/allowAllUnixSockets/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.network.properties.allowAllUnixSockets.type,parentSchema:schema11.properties.sandbox.properties.network.properties.allowAllUnixSockets,data:data158};
if(vErrors === null){
vErrors = [err163];
}
else {
vErrors.push(err163);
}
errors++;
}
}
if(data149.allowLocalBinding !== undefined){
let data159 = data149.allowLocalBinding;
if(typeof data159 !== "boolean"){
const err164 = {instancePath:instancePath+"/sandbox/network/allowLocalBinding",schemaPath:"#/properties/sandbox/properties/network/properties/allowLocalBinding/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.network.properties.allowLocalBinding.type,parentSchema:schema11.properties.sandbox.properties.network.properties.allowLocalBinding,data:data159};
if(vErrors === null){
vErrors = [err164];
}
else {
vErrors.push(err164);
}
errors++;
}
}
if(data149.allowManagedDomainsOnly !== undefined){
let data160 = data149.allowManagedDomainsOnly;
if(typeof data160 !== "boolean"){
const err165 = {instancePath:instancePath+"/sandbox/network/allowManagedDomainsOnly",schemaPath:"#/properties/sandbox/properties/network/properties/allowManagedDomainsOnly/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.network.properties.allowManagedDomainsOnly.type,parentSchema:schema11.properties.sandbox.properties.network.properties.allowManagedDomainsOnly,data:data160};
if(vErrors === null){
vErrors = [err165];
}
else {
vErrors.push(err165);
}
errors++;
}
}
if(data149.strictAllowlist !== undefined){
let data161 = data149.strictAllowlist;
if(typeof data161 !== "boolean"){
const err166 = {instancePath:instancePath+"/sandbox/network/strictAllowlist",schemaPath:"#/properties/sandbox/properties/network/properties/strictAllowlist/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.sandbox.properties.network.properties.strictAllowlist.type,parentSchema:schema11.properties.sandbox.properties.network.properties.strictAllowlist,data:data161};
if(vErrors === null){
vErrors = [err166];
}
else {
vErrors.push(err166);
}
errors++;
}
}
if(data149.httpProxyPort !== undefined){
let data162 = data149.httpProxyPort;
if(!((typeof data162 == "number") && (isFinite(data162)))){
const err167 = {instancePath:instancePath+"/sandbox/network/httpProxyPort",schemaPath:"#/properties/sandbox/properties/network/properties/httpProxyPort/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.sandbox.properties.network.properties.httpProxyPort.type,parentSchema:schema11.properties.sandbox.properties.network.properties.httpProxyPort,data:data162};
if(vErrors === null){
vErrors = [err167];
}
else {
vErrors.push(err167);
}
errors++;
}
}
if(data149.socksProxyPort !== undefined){
let data163 = data149.socksProxyPort;
if(!((typeof data163 == "number") && (isFinite(data163)))){
const err168 = {instancePath:instancePath+"/sandbox/network/socksProxyPort",schemaPath:"#/properties/sandbox/properties/network/properties/socksProxyPort/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.sandbox.properties.network.properties.socksProxyPort.type,parentSchema:schema11.properties.sandbox.properties.network.properties.socksProxyPort,data:data163};
if(vErrors === null){
vErrors = [err168];
}
else {
vErrors.push(err168);
}
errors++;
}
}
if(data149.tlsTerminate !== undefined){
let data164 = data149.tlsTerminate;
if(!(data164 && typeof data164 == "object" && !Array.isArray(data164))){
const err169 = {instancePath:instancePath+"/sandbox/network/tlsTerminate",schemaPath:"#/properties/sandbox/properties/network/properties/tlsTerminate/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.sandbox.properties.network.properties.tlsTerminate.type,parentSchema:schema11.properties.sandbox.properties.network.properties.tlsTerminate,data:data164};
if(vErrors === null){
vErrors = [err169];
}
else {
vErrors.push(err169);
}
errors++;
}
}
}
else {
const err170 = {instancePath:instancePath+"/sandbox/network",schemaPath:"#/properties/sandbox/properties/network/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.sandbox.properties.network.type,parentSchema:schema11.properties.sandbox.properties.network,data:data149};
if(vErrors === null){
vErrors = [err170];
}
else {
vErrors.push(err170);
}
errors++;
}
}
}
else {
const err171 = {instancePath:instancePath+"/sandbox",schemaPath:"#/properties/sandbox/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.sandbox.type,parentSchema:schema11.properties.sandbox,data:data123};
if(vErrors === null){
vErrors = [err171];
}
else {
vErrors.push(err171);
}
errors++;
}
}
if(data.attribution !== undefined){
let data165 = data.attribution;
if((!(data165 && typeof data165 == "object" && !Array.isArray(data165))) && (typeof data165 !== "boolean")){
const err172 = {instancePath:instancePath+"/attribution",schemaPath:"#/properties/attribution/type",keyword:"type",params:{type: schema11.properties.attribution.type},message:"must be object,boolean",schema:schema11.properties.attribution.type,parentSchema:schema11.properties.attribution,data:data165};
if(vErrors === null){
vErrors = [err172];
}
else {
vErrors.push(err172);
}
errors++;
}
if(data165 && typeof data165 == "object" && !Array.isArray(data165)){
for(const key6 in data165){
if(!(((key6 === "commit") || (key6 === "pr")) || (key6 === "sessionUrl"))){
const err173 = {instancePath:instancePath+"/attribution",schemaPath:"#/properties/attribution/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.attribution,data:data165};
if(vErrors === null){
vErrors = [err173];
}
else {
vErrors.push(err173);
}
errors++;
}
}
if(data165.commit !== undefined){
let data166 = data165.commit;
if(typeof data166 !== "string"){
const err174 = {instancePath:instancePath+"/attribution/commit",schemaPath:"#/properties/attribution/properties/commit/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.attribution.properties.commit.type,parentSchema:schema11.properties.attribution.properties.commit,data:data166};
if(vErrors === null){
vErrors = [err174];
}
else {
vErrors.push(err174);
}
errors++;
}
}
if(data165.pr !== undefined){
let data167 = data165.pr;
if(typeof data167 !== "string"){
const err175 = {instancePath:instancePath+"/attribution/pr",schemaPath:"#/properties/attribution/properties/pr/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.attribution.properties.pr.type,parentSchema:schema11.properties.attribution.properties.pr,data:data167};
if(vErrors === null){
vErrors = [err175];
}
else {
vErrors.push(err175);
}
errors++;
}
}
if(data165.sessionUrl !== undefined){
let data168 = data165.sessionUrl;
if(typeof data168 !== "boolean"){
const err176 = {instancePath:instancePath+"/attribution/sessionUrl",schemaPath:"#/properties/attribution/properties/sessionUrl/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.attribution.properties.sessionUrl.type,parentSchema:schema11.properties.attribution.properties.sessionUrl,data:data168};
if(vErrors === null){
vErrors = [err176];
}
else {
vErrors.push(err176);
}
errors++;
}
}
}
}
if(data.autoUpdatesChannel !== undefined){
let data169 = data.autoUpdatesChannel;
if(!(((data169 === "latest") || (data169 === "stable")) || (data169 === "rc"))){
const err177 = {instancePath:instancePath+"/autoUpdatesChannel",schemaPath:"#/properties/autoUpdatesChannel/enum",keyword:"enum",params:{allowedValues: schema11.properties.autoUpdatesChannel.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.autoUpdatesChannel.enum,parentSchema:schema11.properties.autoUpdatesChannel,data:data169};
if(vErrors === null){
vErrors = [err177];
}
else {
vErrors.push(err177);
}
errors++;
}
}
if(data.crossSessionInbound !== undefined){
let data170 = data.crossSessionInbound;
if(!(((data170 === "accept") || (data170 === "hold")) || (data170 === "refuse"))){
const err178 = {instancePath:instancePath+"/crossSessionInbound",schemaPath:"#/properties/crossSessionInbound/enum",keyword:"enum",params:{allowedValues: schema11.properties.crossSessionInbound.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.crossSessionInbound.enum,parentSchema:schema11.properties.crossSessionInbound,data:data170};
if(vErrors === null){
vErrors = [err178];
}
else {
vErrors.push(err178);
}
errors++;
}
}
if(data.defaultShell !== undefined){
let data171 = data.defaultShell;
if(!((data171 === "bash") || (data171 === "powershell"))){
const err179 = {instancePath:instancePath+"/defaultShell",schemaPath:"#/properties/defaultShell/enum",keyword:"enum",params:{allowedValues: schema11.properties.defaultShell.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.defaultShell.enum,parentSchema:schema11.properties.defaultShell,data:data171};
if(vErrors === null){
vErrors = [err179];
}
else {
vErrors.push(err179);
}
errors++;
}
}
if(data.editorMode !== undefined){
let data172 = data.editorMode;
if(!((data172 === "normal") || (data172 === "vim"))){
const err180 = {instancePath:instancePath+"/editorMode",schemaPath:"#/properties/editorMode/enum",keyword:"enum",params:{allowedValues: schema11.properties.editorMode.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.editorMode.enum,parentSchema:schema11.properties.editorMode,data:data172};
if(vErrors === null){
vErrors = [err180];
}
else {
vErrors.push(err180);
}
errors++;
}
}
if(data.effortLevel !== undefined){
let data173 = data.effortLevel;
if(!((((data173 === "low") || (data173 === "medium")) || (data173 === "high")) || (data173 === "xhigh"))){
const err181 = {instancePath:instancePath+"/effortLevel",schemaPath:"#/properties/effortLevel/enum",keyword:"enum",params:{allowedValues: schema11.properties.effortLevel.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.effortLevel.enum,parentSchema:schema11.properties.effortLevel,data:data173};
if(vErrors === null){
vErrors = [err181];
}
else {
vErrors.push(err181);
}
errors++;
}
}
if(data.enabledPlugins !== undefined){
let data174 = data.enabledPlugins;
if(data174 && typeof data174 == "object" && !Array.isArray(data174)){
for(const key7 in data174){
let data175 = data174[key7];
if((typeof data175 !== "boolean") && (!(Array.isArray(data175)))){
const err182 = {instancePath:instancePath+"/enabledPlugins/" + key7.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/enabledPlugins/additionalProperties/type",keyword:"type",params:{type: schema11.properties.enabledPlugins.additionalProperties.type},message:"must be boolean,array",schema:schema11.properties.enabledPlugins.additionalProperties.type,parentSchema:schema11.properties.enabledPlugins.additionalProperties,data:data175};
if(vErrors === null){
vErrors = [err182];
}
else {
vErrors.push(err182);
}
errors++;
}
}
}
else {
const err183 = {instancePath:instancePath+"/enabledPlugins",schemaPath:"#/properties/enabledPlugins/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.enabledPlugins.type,parentSchema:schema11.properties.enabledPlugins,data:data174};
if(vErrors === null){
vErrors = [err183];
}
else {
vErrors.push(err183);
}
errors++;
}
}
if(data.env !== undefined){
let data176 = data.env;
if(data176 && typeof data176 == "object" && !Array.isArray(data176)){
for(const key8 in data176){
let data177 = data176[key8];
if(((typeof data177 !== "string") && (!((typeof data177 == "number") && (isFinite(data177))))) && (typeof data177 !== "boolean")){
const err184 = {instancePath:instancePath+"/env/" + key8.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/env/additionalProperties/type",keyword:"type",params:{type: schema11.properties.env.additionalProperties.type},message:"must be string,number,boolean",schema:schema11.properties.env.additionalProperties.type,parentSchema:schema11.properties.env.additionalProperties,data:data177};
if(vErrors === null){
vErrors = [err184];
}
else {
vErrors.push(err184);
}
errors++;
}
}
}
else {
const err185 = {instancePath:instancePath+"/env",schemaPath:"#/properties/env/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.env.type,parentSchema:schema11.properties.env,data:data176};
if(vErrors === null){
vErrors = [err185];
}
else {
vErrors.push(err185);
}
errors++;
}
}
if(data.extraKnownMarketplaces !== undefined){
let data178 = data.extraKnownMarketplaces;
if(data178 && typeof data178 == "object" && !Array.isArray(data178)){
for(const key9 in data178){
let data179 = data178[key9];
if(data179 && typeof data179 == "object" && !Array.isArray(data179)){
if(data179.source === undefined){
const err186 = {instancePath:instancePath+"/extraKnownMarketplaces/" + key9.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/extraKnownMarketplaces/additionalProperties/required",keyword:"required",params:{missingProperty: "source"},message:"must have required property '"+"source"+"'",schema:schema11.properties.extraKnownMarketplaces.additionalProperties.required,parentSchema:schema11.properties.extraKnownMarketplaces.additionalProperties,data:data179};
if(vErrors === null){
vErrors = [err186];
}
else {
vErrors.push(err186);
}
errors++;
}
if(data179.source !== undefined){
let data180 = data179.source;
if(data180 && typeof data180 == "object" && !Array.isArray(data180)){
if(data180.source === undefined){
const err187 = {instancePath:instancePath+"/extraKnownMarketplaces/" + key9.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/properties/extraKnownMarketplaces/additionalProperties/properties/source/required",keyword:"required",params:{missingProperty: "source"},message:"must have required property '"+"source"+"'",schema:schema11.properties.extraKnownMarketplaces.additionalProperties.properties.source.required,parentSchema:schema11.properties.extraKnownMarketplaces.additionalProperties.properties.source,data:data180};
if(vErrors === null){
vErrors = [err187];
}
else {
vErrors.push(err187);
}
errors++;
}
}
else {
const err188 = {instancePath:instancePath+"/extraKnownMarketplaces/" + key9.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/properties/extraKnownMarketplaces/additionalProperties/properties/source/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.extraKnownMarketplaces.additionalProperties.properties.source.type,parentSchema:schema11.properties.extraKnownMarketplaces.additionalProperties.properties.source,data:data180};
if(vErrors === null){
vErrors = [err188];
}
else {
vErrors.push(err188);
}
errors++;
}
}
}
else {
const err189 = {instancePath:instancePath+"/extraKnownMarketplaces/" + key9.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/extraKnownMarketplaces/additionalProperties/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.extraKnownMarketplaces.additionalProperties.type,parentSchema:schema11.properties.extraKnownMarketplaces.additionalProperties,data:data179};
if(vErrors === null){
vErrors = [err189];
}
else {
vErrors.push(err189);
}
errors++;
}
}
}
else {
const err190 = {instancePath:instancePath+"/extraKnownMarketplaces",schemaPath:"#/properties/extraKnownMarketplaces/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.extraKnownMarketplaces.type,parentSchema:schema11.properties.extraKnownMarketplaces,data:data178};
if(vErrors === null){
vErrors = [err190];
}
else {
vErrors.push(err190);
}
errors++;
}
}
if(data.feedbackSurveyRate !== undefined){
let data181 = data.feedbackSurveyRate;
if((typeof data181 == "number") && (isFinite(data181))){
if(data181 > 1 || isNaN(data181)){
const err191 = {instancePath:instancePath+"/feedbackSurveyRate",schemaPath:"#/properties/feedbackSurveyRate/maximum",keyword:"maximum",params:{comparison: "<=", limit: 1},message:"must be <= 1",schema:1,parentSchema:schema11.properties.feedbackSurveyRate,data:data181};
if(vErrors === null){
vErrors = [err191];
}
else {
vErrors.push(err191);
}
errors++;
}
if(data181 < 0 || isNaN(data181)){
const err192 = {instancePath:instancePath+"/feedbackSurveyRate",schemaPath:"#/properties/feedbackSurveyRate/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema11.properties.feedbackSurveyRate,data:data181};
if(vErrors === null){
vErrors = [err192];
}
else {
vErrors.push(err192);
}
errors++;
}
}
else {
const err193 = {instancePath:instancePath+"/feedbackSurveyRate",schemaPath:"#/properties/feedbackSurveyRate/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.feedbackSurveyRate.type,parentSchema:schema11.properties.feedbackSurveyRate,data:data181};
if(vErrors === null){
vErrors = [err193];
}
else {
vErrors.push(err193);
}
errors++;
}
}
if(data.fileSuggestion !== undefined){
let data182 = data.fileSuggestion;
if(data182 && typeof data182 == "object" && !Array.isArray(data182)){
if(data182.type === undefined){
const err194 = {instancePath:instancePath+"/fileSuggestion",schemaPath:"#/properties/fileSuggestion/required",keyword:"required",params:{missingProperty: "type"},message:"must have required property '"+"type"+"'",schema:schema11.properties.fileSuggestion.required,parentSchema:schema11.properties.fileSuggestion,data:data182};
if(vErrors === null){
vErrors = [err194];
}
else {
vErrors.push(err194);
}
errors++;
}
if(data182.command === undefined){
const err195 = {instancePath:instancePath+"/fileSuggestion",schemaPath:"#/properties/fileSuggestion/required",keyword:"required",params:{missingProperty: "command"},message:"must have required property '"+"command"+"'",schema:schema11.properties.fileSuggestion.required,parentSchema:schema11.properties.fileSuggestion,data:data182};
if(vErrors === null){
vErrors = [err195];
}
else {
vErrors.push(err195);
}
errors++;
}
for(const key10 in data182){
if(!((key10 === "type") || (key10 === "command"))){
const err196 = {instancePath:instancePath+"/fileSuggestion",schemaPath:"#/properties/fileSuggestion/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key10},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.fileSuggestion,data:data182};
if(vErrors === null){
vErrors = [err196];
}
else {
vErrors.push(err196);
}
errors++;
}
}
if(data182.type !== undefined){
let data183 = data182.type;
if(!(data183 === "command")){
const err197 = {instancePath:instancePath+"/fileSuggestion/type",schemaPath:"#/properties/fileSuggestion/properties/type/enum",keyword:"enum",params:{allowedValues: schema11.properties.fileSuggestion.properties.type.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.fileSuggestion.properties.type.enum,parentSchema:schema11.properties.fileSuggestion.properties.type,data:data183};
if(vErrors === null){
vErrors = [err197];
}
else {
vErrors.push(err197);
}
errors++;
}
}
if(data182.command !== undefined){
let data184 = data182.command;
if(typeof data184 !== "string"){
const err198 = {instancePath:instancePath+"/fileSuggestion/command",schemaPath:"#/properties/fileSuggestion/properties/command/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.fileSuggestion.properties.command.type,parentSchema:schema11.properties.fileSuggestion.properties.command,data:data184};
if(vErrors === null){
vErrors = [err198];
}
else {
vErrors.push(err198);
}
errors++;
}
}
}
else {
const err199 = {instancePath:instancePath+"/fileSuggestion",schemaPath:"#/properties/fileSuggestion/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.fileSuggestion.type,parentSchema:schema11.properties.fileSuggestion,data:data182};
if(vErrors === null){
vErrors = [err199];
}
else {
vErrors.push(err199);
}
errors++;
}
}
if(data.forceLoginMethod !== undefined){
let data185 = data.forceLoginMethod;
if(!(((data185 === "claudeai") || (data185 === "console")) || (data185 === "gateway"))){
const err200 = {instancePath:instancePath+"/forceLoginMethod",schemaPath:"#/properties/forceLoginMethod/enum",keyword:"enum",params:{allowedValues: schema11.properties.forceLoginMethod.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.forceLoginMethod.enum,parentSchema:schema11.properties.forceLoginMethod,data:data185};
if(vErrors === null){
vErrors = [err200];
}
else {
vErrors.push(err200);
}
errors++;
}
}
if(data.keybindingFlavor !== undefined){
let data186 = data.keybindingFlavor;
if(!((data186 === "classic") || (data186 === "readline"))){
const err201 = {instancePath:instancePath+"/keybindingFlavor",schemaPath:"#/properties/keybindingFlavor/enum",keyword:"enum",params:{allowedValues: schema11.properties.keybindingFlavor.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.keybindingFlavor.enum,parentSchema:schema11.properties.keybindingFlavor,data:data186};
if(vErrors === null){
vErrors = [err201];
}
else {
vErrors.push(err201);
}
errors++;
}
}
if(data.modelOverrides !== undefined){
let data187 = data.modelOverrides;
if(data187 && typeof data187 == "object" && !Array.isArray(data187)){
for(const key11 in data187){
let data188 = data187[key11];
if(typeof data188 !== "string"){
const err202 = {instancePath:instancePath+"/modelOverrides/" + key11.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/modelOverrides/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.modelOverrides.additionalProperties.type,parentSchema:schema11.properties.modelOverrides.additionalProperties,data:data188};
if(vErrors === null){
vErrors = [err202];
}
else {
vErrors.push(err202);
}
errors++;
}
}
}
else {
const err203 = {instancePath:instancePath+"/modelOverrides",schemaPath:"#/properties/modelOverrides/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.modelOverrides.type,parentSchema:schema11.properties.modelOverrides,data:data187};
if(vErrors === null){
vErrors = [err203];
}
else {
vErrors.push(err203);
}
errors++;
}
}
if(data.parentSettingsBehavior !== undefined){
let data189 = data.parentSettingsBehavior;
if(!((data189 === "first-wins") || (data189 === "merge"))){
const err204 = {instancePath:instancePath+"/parentSettingsBehavior",schemaPath:"#/properties/parentSettingsBehavior/enum",keyword:"enum",params:{allowedValues: schema11.properties.parentSettingsBehavior.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.parentSettingsBehavior.enum,parentSchema:schema11.properties.parentSettingsBehavior,data:data189};
if(vErrors === null){
vErrors = [err204];
}
else {
vErrors.push(err204);
}
errors++;
}
}
if(data.skillListingBudgetFraction !== undefined){
let data190 = data.skillListingBudgetFraction;
if((typeof data190 == "number") && (isFinite(data190))){
if(data190 > 1 || isNaN(data190)){
const err205 = {instancePath:instancePath+"/skillListingBudgetFraction",schemaPath:"#/properties/skillListingBudgetFraction/maximum",keyword:"maximum",params:{comparison: "<=", limit: 1},message:"must be <= 1",schema:1,parentSchema:schema11.properties.skillListingBudgetFraction,data:data190};
if(vErrors === null){
vErrors = [err205];
}
else {
vErrors.push(err205);
}
errors++;
}
if(data190 <= 0 || isNaN(data190)){
const err206 = {instancePath:instancePath+"/skillListingBudgetFraction",schemaPath:"#/properties/skillListingBudgetFraction/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison: ">", limit: 0},message:"must be > 0",schema:0,parentSchema:schema11.properties.skillListingBudgetFraction,data:data190};
if(vErrors === null){
vErrors = [err206];
}
else {
vErrors.push(err206);
}
errors++;
}
}
else {
const err207 = {instancePath:instancePath+"/skillListingBudgetFraction",schemaPath:"#/properties/skillListingBudgetFraction/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.skillListingBudgetFraction.type,parentSchema:schema11.properties.skillListingBudgetFraction,data:data190};
if(vErrors === null){
vErrors = [err207];
}
else {
vErrors.push(err207);
}
errors++;
}
}
if(data.skillOverrides !== undefined){
let data191 = data.skillOverrides;
if(data191 && typeof data191 == "object" && !Array.isArray(data191)){
for(const key12 in data191){
let data192 = data191[key12];
if(!((((data192 === "on") || (data192 === "name-only")) || (data192 === "user-invocable-only")) || (data192 === "off"))){
const err208 = {instancePath:instancePath+"/skillOverrides/" + key12.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/skillOverrides/additionalProperties/enum",keyword:"enum",params:{allowedValues: schema11.properties.skillOverrides.additionalProperties.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.skillOverrides.additionalProperties.enum,parentSchema:schema11.properties.skillOverrides.additionalProperties,data:data192};
if(vErrors === null){
vErrors = [err208];
}
else {
vErrors.push(err208);
}
errors++;
}
}
}
else {
const err209 = {instancePath:instancePath+"/skillOverrides",schemaPath:"#/properties/skillOverrides/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.skillOverrides.type,parentSchema:schema11.properties.skillOverrides,data:data191};
if(vErrors === null){
vErrors = [err209];
}
else {
vErrors.push(err209);
}
errors++;
}
}
if(data.spinnerVerbs !== undefined){
let data193 = data.spinnerVerbs;
if(data193 && typeof data193 == "object" && !Array.isArray(data193)){
if(data193.mode === undefined){
const err210 = {instancePath:instancePath+"/spinnerVerbs",schemaPath:"#/properties/spinnerVerbs/required",keyword:"required",params:{missingProperty: "mode"},message:"must have required property '"+"mode"+"'",schema:schema11.properties.spinnerVerbs.required,parentSchema:schema11.properties.spinnerVerbs,data:data193};
if(vErrors === null){
vErrors = [err210];
}
else {
vErrors.push(err210);
}
errors++;
}
if(data193.verbs === undefined){
const err211 = {instancePath:instancePath+"/spinnerVerbs",schemaPath:"#/properties/spinnerVerbs/required",keyword:"required",params:{missingProperty: "verbs"},message:"must have required property '"+"verbs"+"'",schema:schema11.properties.spinnerVerbs.required,parentSchema:schema11.properties.spinnerVerbs,data:data193};
if(vErrors === null){
vErrors = [err211];
}
else {
vErrors.push(err211);
}
errors++;
}
for(const key13 in data193){
if(!((key13 === "mode") || (key13 === "verbs"))){
const err212 = {instancePath:instancePath+"/spinnerVerbs",schemaPath:"#/properties/spinnerVerbs/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key13},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.spinnerVerbs,data:data193};
if(vErrors === null){
vErrors = [err212];
}
else {
vErrors.push(err212);
}
errors++;
}
}
if(data193.mode !== undefined){
let data194 = data193.mode;
if(!((data194 === "append") || (data194 === "replace"))){
const err213 = {instancePath:instancePath+"/spinnerVerbs/mode",schemaPath:"#/properties/spinnerVerbs/properties/mode/enum",keyword:"enum",params:{allowedValues: schema11.properties.spinnerVerbs.properties.mode.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.spinnerVerbs.properties.mode.enum,parentSchema:schema11.properties.spinnerVerbs.properties.mode,data:data194};
if(vErrors === null){
vErrors = [err213];
}
else {
vErrors.push(err213);
}
errors++;
}
}
if(data193.verbs !== undefined){
let data195 = data193.verbs;
if(Array.isArray(data195)){
const len22 = data195.length;
for(let i22=0; i22<len22; i22++){
let data196 = data195[i22];
if(typeof data196 !== "string"){
const err214 = {instancePath:instancePath+"/spinnerVerbs/verbs/" + i22,schemaPath:"#/properties/spinnerVerbs/properties/verbs/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.spinnerVerbs.properties.verbs.items.type,parentSchema:schema11.properties.spinnerVerbs.properties.verbs.items,data:data196};
if(vErrors === null){
vErrors = [err214];
}
else {
vErrors.push(err214);
}
errors++;
}
}
}
else {
const err215 = {instancePath:instancePath+"/spinnerVerbs/verbs",schemaPath:"#/properties/spinnerVerbs/properties/verbs/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.spinnerVerbs.properties.verbs.type,parentSchema:schema11.properties.spinnerVerbs.properties.verbs,data:data195};
if(vErrors === null){
vErrors = [err215];
}
else {
vErrors.push(err215);
}
errors++;
}
}
}
else {
const err216 = {instancePath:instancePath+"/spinnerVerbs",schemaPath:"#/properties/spinnerVerbs/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.spinnerVerbs.type,parentSchema:schema11.properties.spinnerVerbs,data:data193};
if(vErrors === null){
vErrors = [err216];
}
else {
vErrors.push(err216);
}
errors++;
}
}
if(data.statusLine !== undefined){
let data197 = data.statusLine;
if(data197 && typeof data197 == "object" && !Array.isArray(data197)){
if(data197.type === undefined){
const err217 = {instancePath:instancePath+"/statusLine",schemaPath:"#/properties/statusLine/required",keyword:"required",params:{missingProperty: "type"},message:"must have required property '"+"type"+"'",schema:schema11.properties.statusLine.required,parentSchema:schema11.properties.statusLine,data:data197};
if(vErrors === null){
vErrors = [err217];
}
else {
vErrors.push(err217);
}
errors++;
}
if(data197.command === undefined){
const err218 = {instancePath:instancePath+"/statusLine",schemaPath:"#/properties/statusLine/required",keyword:"required",params:{missingProperty: "command"},message:"must have required property '"+"command"+"'",schema:schema11.properties.statusLine.required,parentSchema:schema11.properties.statusLine,data:data197};
if(vErrors === null){
vErrors = [err218];
}
else {
vErrors.push(err218);
}
errors++;
}
for(const key14 in data197){
if(!(((((key14 === "type") || (key14 === "command")) || (key14 === "padding")) || (key14 === "refreshInterval")) || (key14 === "hideVimModeIndicator"))){
const err219 = {instancePath:instancePath+"/statusLine",schemaPath:"#/properties/statusLine/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key14},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.statusLine,data:data197};
if(vErrors === null){
vErrors = [err219];
}
else {
vErrors.push(err219);
}
errors++;
}
}
if(data197.type !== undefined){
let data198 = data197.type;
if(!(data198 === "command")){
const err220 = {instancePath:instancePath+"/statusLine/type",schemaPath:"#/properties/statusLine/properties/type/enum",keyword:"enum",params:{allowedValues: schema11.properties.statusLine.properties.type.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.statusLine.properties.type.enum,parentSchema:schema11.properties.statusLine.properties.type,data:data198};
if(vErrors === null){
vErrors = [err220];
}
else {
vErrors.push(err220);
}
errors++;
}
}
if(data197.command !== undefined){
let data199 = data197.command;
if(typeof data199 !== "string"){
const err221 = {instancePath:instancePath+"/statusLine/command",schemaPath:"#/properties/statusLine/properties/command/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.statusLine.properties.command.type,parentSchema:schema11.properties.statusLine.properties.command,data:data199};
if(vErrors === null){
vErrors = [err221];
}
else {
vErrors.push(err221);
}
errors++;
}
}
if(data197.padding !== undefined){
let data200 = data197.padding;
if(!((typeof data200 == "number") && (isFinite(data200)))){
const err222 = {instancePath:instancePath+"/statusLine/padding",schemaPath:"#/properties/statusLine/properties/padding/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.statusLine.properties.padding.type,parentSchema:schema11.properties.statusLine.properties.padding,data:data200};
if(vErrors === null){
vErrors = [err222];
}
else {
vErrors.push(err222);
}
errors++;
}
}
}
else {
const err223 = {instancePath:instancePath+"/statusLine",schemaPath:"#/properties/statusLine/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.statusLine.type,parentSchema:schema11.properties.statusLine,data:data197};
if(vErrors === null){
vErrors = [err223];
}
else {
vErrors.push(err223);
}
errors++;
}
}
if(data.teammateMode !== undefined){
let data201 = data.teammateMode;
if(!((((data201 === "auto") || (data201 === "tmux")) || (data201 === "iterm2")) || (data201 === "in-process"))){
const err224 = {instancePath:instancePath+"/teammateMode",schemaPath:"#/properties/teammateMode/enum",keyword:"enum",params:{allowedValues: schema11.properties.teammateMode.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.teammateMode.enum,parentSchema:schema11.properties.teammateMode,data:data201};
if(vErrors === null){
vErrors = [err224];
}
else {
vErrors.push(err224);
}
errors++;
}
}
if(data.theme !== undefined){
let data202 = data.theme;
if(typeof data202 === "string"){
if(!pattern0.test(data202)){
const err225 = {instancePath:instancePath+"/theme",schemaPath:"#/properties/theme/pattern",keyword:"pattern",params:{pattern: "^(auto|(dark|light)(-daltonized|-ansi)?|custom:.+)$"},message:"must match pattern \""+"^(auto|(dark|light)(-daltonized|-ansi)?|custom:.+)$"+"\"",schema:"^(auto|(dark|light)(-daltonized|-ansi)?|custom:.+)$",parentSchema:schema11.properties.theme,data:data202};
if(vErrors === null){
vErrors = [err225];
}
else {
vErrors.push(err225);
}
errors++;
}
}
else {
const err226 = {instancePath:instancePath+"/theme",schemaPath:"#/properties/theme/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.theme.type,parentSchema:schema11.properties.theme,data:data202};
if(vErrors === null){
vErrors = [err226];
}
else {
vErrors.push(err226);
}
errors++;
}
}
if(data.tui !== undefined){
let data203 = data.tui;
if(!((data203 === "default") || (data203 === "fullscreen"))){
const err227 = {instancePath:instancePath+"/tui",schemaPath:"#/properties/tui/enum",keyword:"enum",params:{allowedValues: schema11.properties.tui.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.tui.enum,parentSchema:schema11.properties.tui,data:data203};
if(vErrors === null){
vErrors = [err227];
}
else {
vErrors.push(err227);
}
errors++;
}
}
if(data.viewMode !== undefined){
let data204 = data.viewMode;
if(!(((data204 === "default") || (data204 === "verbose")) || (data204 === "focus"))){
const err228 = {instancePath:instancePath+"/viewMode",schemaPath:"#/properties/viewMode/enum",keyword:"enum",params:{allowedValues: schema11.properties.viewMode.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.viewMode.enum,parentSchema:schema11.properties.viewMode,data:data204};
if(vErrors === null){
vErrors = [err228];
}
else {
vErrors.push(err228);
}
errors++;
}
}
if(data.workflowSizeGuideline !== undefined){
let data205 = data.workflowSizeGuideline;
if(!((((data205 === "unrestricted") || (data205 === "small")) || (data205 === "medium")) || (data205 === "large"))){
const err229 = {instancePath:instancePath+"/workflowSizeGuideline",schemaPath:"#/properties/workflowSizeGuideline/enum",keyword:"enum",params:{allowedValues: schema11.properties.workflowSizeGuideline.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.workflowSizeGuideline.enum,parentSchema:schema11.properties.workflowSizeGuideline,data:data205};
if(vErrors === null){
vErrors = [err229];
}
else {
vErrors.push(err229);
}
errors++;
}
}
if(data.worktree !== undefined){
let data206 = data.worktree;
if(data206 && typeof data206 == "object" && !Array.isArray(data206)){
for(const key15 in data206){
if(!((((key15 === "sparsePaths") || (key15 === "symlinkDirectories")) || (key15 === "baseRef")) || (key15 === "bgIsolation"))){
const err230 = {instancePath:instancePath+"/worktree",schemaPath:"#/properties/worktree/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key15},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.worktree,data:data206};
if(vErrors === null){
vErrors = [err230];
}
else {
vErrors.push(err230);
}
errors++;
}
}
if(data206.sparsePaths !== undefined){
let data207 = data206.sparsePaths;
if(Array.isArray(data207)){
const len23 = data207.length;
for(let i23=0; i23<len23; i23++){
let data208 = data207[i23];
if(typeof data208 !== "string"){
const err231 = {instancePath:instancePath+"/worktree/sparsePaths/" + i23,schemaPath:"#/properties/worktree/properties/sparsePaths/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.worktree.properties.sparsePaths.items.type,parentSchema:schema11.properties.worktree.properties.sparsePaths.items,data:data208};
if(vErrors === null){
vErrors = [err231];
}
else {
vErrors.push(err231);
}
errors++;
}
}
}
else {
const err232 = {instancePath:instancePath+"/worktree/sparsePaths",schemaPath:"#/properties/worktree/properties/sparsePaths/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.worktree.properties.sparsePaths.type,parentSchema:schema11.properties.worktree.properties.sparsePaths,data:data207};
if(vErrors === null){
vErrors = [err232];
}
else {
vErrors.push(err232);
}
errors++;
}
}
if(data206.symlinkDirectories !== undefined){
let data209 = data206.symlinkDirectories;
if(Array.isArray(data209)){
const len24 = data209.length;
for(let i24=0; i24<len24; i24++){
let data210 = data209[i24];
if(typeof data210 !== "string"){
const err233 = {instancePath:instancePath+"/worktree/symlinkDirectories/" + i24,schemaPath:"#/properties/worktree/properties/symlinkDirectories/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.worktree.properties.symlinkDirectories.items.type,parentSchema:schema11.properties.worktree.properties.symlinkDirectories.items,data:data210};
if(vErrors === null){
vErrors = [err233];
}
else {
vErrors.push(err233);
}
errors++;
}
}
}
else {
const err234 = {instancePath:instancePath+"/worktree/symlinkDirectories",schemaPath:"#/properties/worktree/properties/symlinkDirectories/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.worktree.properties.symlinkDirectories.type,parentSchema:schema11.properties.worktree.properties.symlinkDirectories,data:data209};
if(vErrors === null){
vErrors = [err234];
}
else {
vErrors.push(err234);
}
errors++;
}
}
if(data206.baseRef !== undefined){
let data211 = data206.baseRef;
if(!((data211 === "fresh") || (data211 === "head"))){
const err235 = {instancePath:instancePath+"/worktree/baseRef",schemaPath:"#/properties/worktree/properties/baseRef/enum",keyword:"enum",params:{allowedValues: schema11.properties.worktree.properties.baseRef.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.worktree.properties.baseRef.enum,parentSchema:schema11.properties.worktree.properties.baseRef,data:data211};
if(vErrors === null){
vErrors = [err235];
}
else {
vErrors.push(err235);
}
errors++;
}
}
if(data206.bgIsolation !== undefined){
let data212 = data206.bgIsolation;
if(!((data212 === "worktree") || (data212 === "none"))){
const err236 = {instancePath:instancePath+"/worktree/bgIsolation",schemaPath:"#/properties/worktree/properties/bgIsolation/enum",keyword:"enum",params:{allowedValues: schema11.properties.worktree.properties.bgIsolation.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.worktree.properties.bgIsolation.enum,parentSchema:schema11.properties.worktree.properties.bgIsolation,data:data212};
if(vErrors === null){
vErrors = [err236];
}
else {
vErrors.push(err236);
}
errors++;
}
}
}
else {
const err237 = {instancePath:instancePath+"/worktree",schemaPath:"#/properties/worktree/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.worktree.type,parentSchema:schema11.properties.worktree,data:data206};
if(vErrors === null){
vErrors = [err237];
}
else {
vErrors.push(err237);
}
errors++;
}
}
}
else {
const err238 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.type,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err238];
}
else {
vErrors.push(err238);
}
errors++;
}
validate10.errors = vErrors;
return errors === 0;
}

