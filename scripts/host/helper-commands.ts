/** The settings, other than hooks, that hold a command for `/bin/sh`, each as its path of keys. */
export const HELPER_COMMANDS: readonly (readonly string[])[] = [
  ['statusLine', 'command'],
  ['subagentStatusLine', 'command'],
  ['fileSuggestion', 'command'],
  ['apiKeyHelper'],
  ['awsAuthRefresh'],
  ['awsCredentialExport'],
  ['gcpAuthRefresh'],
  ['otelHeadersHelper'],
];
