import type { Rule } from '../../rule.ts';
import mcpArgumentsJoined from './mcp-arguments-joined.ts';
import mcpCommandArguments from './mcp-command-arguments.ts';
import mcpFileMisplaced from './mcp-file-misplaced.ts';
import mcpFileName from './mcp-file-name.ts';
import mcpKeyIgnored from './mcp-key-ignored.ts';
import mcpOptionUndeclared from './mcp-option-undeclared.ts';
import mcpPluginPathRelative from './mcp-plugin-path-relative.ts';
import mcpScriptMissing from './mcp-script-missing.ts';
import mcpScriptNotRunnable from './mcp-script-not-runnable.ts';
import mcpScriptNotShipped from './mcp-script-not-shipped.ts';
import mcpServerInvalid from './mcp-server-invalid.ts';
import mcpServerNameReserved from './mcp-server-name-reserved.ts';
import mcpServerType from './mcp-server-type.ts';
import mcpUrlInvalid from './mcp-url-invalid.ts';
import mcpVariableUnexpanded from './mcp-variable-unexpanded.ts';
import mcpWrapper from './mcp-wrapper.ts';

export default [
  mcpArgumentsJoined,
  mcpCommandArguments,
  mcpFileMisplaced,
  mcpFileName,
  mcpKeyIgnored,
  mcpOptionUndeclared,
  mcpPluginPathRelative,
  mcpScriptMissing,
  mcpScriptNotRunnable,
  mcpScriptNotShipped,
  mcpServerInvalid,
  mcpServerNameReserved,
  mcpServerType,
  mcpUrlInvalid,
  mcpVariableUnexpanded,
  mcpWrapper,
] satisfies Rule[];
