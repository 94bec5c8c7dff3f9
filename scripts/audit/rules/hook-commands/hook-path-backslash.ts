import { quote } from '../../../syntax/phrases.ts';
import { POWERSHELL } from '../../../syntax/script-call.ts';
import { defineRule } from '../../rule.ts';
import { configuredScripts, type LaunchedScript } from '../../subjects/launches.ts';
import { repoint } from './rewrite.ts';

export default defineRule({
  id: 'hook-path-backslash',
  severity: 'warning',
  loses: 'component',
  summary: 'The path of a script is written with backslashes.',
  reason:
    'Outside quotes the shell drops a backslash, in Git Bash too. Inside quotes it separates ' +
    'folders only on Windows. Forward slashes work everywhere.',
  supersedes: [
    'script-missing',
    'script-maybe-missing',
    'script-wrong-folder',
    'hook-path-unquoted',
  ],
  on: configuredScripts,
  check(script, { report }) {
    const written = writtenPath(script);
    // A drive letter in quotes is meant for Windows, and works there.
    if (!/\\[\w.]/.test(written) || /^[A-Za-z]:\\/.test(script.word.value)) return;
    // PowerShell takes either slash on every system.
    if (POWERSHELL.test(script.interpreter ?? '') && script.word.value.includes('\\')) return;
    const path = written.replace(/["']/g, '').replace(/\\+/g, '/');
    report({
      file: script.launch.file,
      at: script.at,
      message: `This script is not found on Linux or macOS, where a backslash separates no folders. Write ${quote(path)}.`,
      cause: 'backslash',
      // Slashes would not make a Windows variable work.
      fix: /%|\$env:/i.test(path) ? undefined : repoint(script, path.replace(/^~/, '$$HOME')),
    });
  },
});

/** The word before the shell removes its backslashes. */
function writtenPath({ launch, command, word }: LaunchedScript): string {
  const shell = launch.shells.find(({ script }) => script.commands.includes(command));
  return shell?.text.slice(word.span.start, word.span.end) ?? word.value;
}
