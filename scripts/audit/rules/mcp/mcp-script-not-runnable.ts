import { quote } from '../../../syntax/phrases.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { scriptFault, WINDOWS_PROGRAM } from '../../../workspace/script-files/script-file.ts';
import { makeExecutable, saveAsUtf8, useUnixLineEnds } from '../../fix.ts';
import { defineRule, type Problem } from '../../rule.ts';
import { findChmodStep } from '../../subjects/install-steps.ts';
import { mcpLaunches } from '../../subjects/mcp-launches.ts';

export default defineRule({
  id: 'mcp-script-not-runnable',
  severity: 'error',
  loses: 'component',
  summary: 'A script that is a server\'s "command" cannot be executed.',
  reason:
    'Claude Code executes "command" itself, without a shell. A script needs the execute bit and a ' +
    'shebang as its very first bytes, on a line that ends in LF.',
  on: mcpLaunches,
  check({ server, path, runsDirectly }, { report, setup }) {
    if (!path || !runsDirectly || WINDOWS_PROGRAM.test(path)) return;
    const fault = faultOf(setup, path);
    if (!fault) return;
    report({
      ...fault,
      message: `The MCP server ${quote(server.entry.key)} fails to start. ${fault.message}`,
    });
  },
});

function faultOf(setup: Setup, path: string): Problem | undefined {
  const { disk } = setup;
  const fault = scriptFault(disk, path);
  const file = disk.text(path);
  if (fault === 'not-executable') {
    return {
      file: file ?? path,
      message: 'Make this file executable with "chmod +x".',
      severity: findChmodStep(setup, path) ? 'suggestion' : undefined,
      fix: makeExecutable(path),
    };
  }
  if (!file) return undefined;
  if (fault === 'crlf-shebang') {
    return { file, message: 'Save this script with LF line ends.', fix: useUnixLineEnds(file) };
  }
  if (fault === 'hidden-shebang') {
    return {
      file,
      message: 'Save this script as UTF-8 without a byte-order mark.',
      fix: saveAsUtf8(file),
    };
  }
  const needsShebang = /\.(py|[cm]?[jt]s|rb)$/.test(path) && !file.text.startsWith('#!');
  return needsShebang
    ? { file, message: 'Begin this script with a shebang that names its interpreter.' }
    : undefined;
}
