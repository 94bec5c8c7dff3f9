import { bashismsIn } from '../../../syntax/bashisms.ts';
import { quote } from '../../../syntax/phrases.ts';
import { spanAt, type Span } from '../../../syntax/span.ts';
import { mirrorsHome } from '../../../workspace/discovery/folder-signs.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { replace, saveAsUtf8, unsafe, type Fix } from '../../fix.ts';
import { defineRule, type Problem } from '../../rule.ts';
import type { ShellCode } from '../../subjects/command-lines.ts';
import { launches, type Launch, type LaunchedScript } from '../../subjects/launches.ts';
import { lossOf } from './failure.ts';
import { rewrite } from './rewrite.ts';
import { parsedShellFile, shellOf } from './shell-sources.ts';

const POSIX_SHELL = /^(da)?sh$/;
const POSIX_FORMS: Partial<Record<string, string>> = { source: '.', '==': '=' };
const BASH_SHEBANG = '#!/usr/bin/env bash';

export default defineRule({
  id: 'hook-bashism',
  severity: 'warning',
  loses: 'component',
  summary: 'Syntax that only bash knows is run by sh.',
  reason:
    'Claude Code runs a hook command with /bin/sh, even when "shell" says bash. On macOS that is ' +
    'bash; on Debian, Ubuntu and most containers it is dash, where the same hook fails.',
  on: (setup) => launches(setup).filter(({ kind }) => kind !== 'inline'),
  check(launch, { report, setup }) {
    const problems = [
      ...launch.shells.map((code) => inCommand(code, launch)),
      ...launch.scripts.map((script) => inScript({ ...script, launch })),
    ];
    // Dotfiles serve one person's machines, which may all be Macs.
    const isDotfiles = setup.kind === 'loose' && mirrorsHome(setup.disk, setup.root);
    const severity = isDotfiles ? 'suggestion' : undefined;
    for (const problem of problems)
      if (problem) report({ ...problem, severity, loses: lossOf(launch) });
  },
});

function inCommand(code: ShellCode, launch: Launch): Problem | undefined {
  const { program, text, script, locate } = code;
  const [span] = POSIX_SHELL.test(program) ? bashismsIn(text, script) : [];
  if (!span) return undefined;
  const posix = POSIX_FORMS[text.slice(span.start, span.end)];
  const remedy = posix
    ? `Write ${quote(posix)}.`
    : 'Use POSIX syntax, or move it to a bash script.';
  const at = locate(span);
  return {
    file: launch.file,
    at,
    message: `This command runs under sh, and ${failsOnDash(text, span)} ${remedy}`,
    fix: posix && !launch.isExecForm ? rewrite(launch, at, posix) : undefined,
  };
}

function inScript(script: LaunchedScript): Problem | undefined {
  const { launch, file, interpreter, at } = script;
  if (!file || !POSIX_SHELL.test(shellOf(script) ?? '')) return undefined;
  // A script that asks which shell it is in has a way for each.
  if (file.text.includes('BASH_VERSION')) return undefined;
  const [span] = bashismsIn(file.text, parsedShellFile(file));
  if (!span) return undefined;
  const message = `This script runs under sh, and ${failsOnDash(file.text, span)}`;
  if (interpreter === undefined) {
    const remedy = `Make ${quote(BASH_SHEBANG)} the very first bytes of the file.`;
    return { file, at: span, message: `${message} ${remedy}`, fix: bashShebang(file) };
  }
  const name = launch.file.text.slice(launch.node?.span.start, at.start).match(/\bsh\b(?=\W*$)/);
  const start = (launch.node?.span.start ?? 0) + (name?.index ?? 0);
  const fix = name ? unsafe(replace(launch.file, spanAt(start, 'sh'.length), 'bash')) : undefined;
  return { file: launch.file, at, message: `${message} Run it with bash.`, fix };
}

function failsOnDash(text: string, { start, end }: Span): string {
  const construct = /^(\[\[|\(\(|<<<|[<>]\(|&>|\$'|\()|^[^\n]*/.exec(text.slice(start, end))?.[0];
  return `${quote(construct ?? '')} fails where sh is dash, as on Ubuntu.`;
}

/** Changing the shell is unsafe: under bash, `echo` no longer interprets backslashes. */
function bashShebang(file: SourceFile): Fix | undefined {
  if (file.bom) return saveAsUtf8(file);
  const old = /^\s*#!.*\n/.exec(file.text)?.[0] ?? '';
  // Options on the old line would be lost.
  if (old.includes(' -')) return undefined;
  return unsafe(replace(file, spanAt(0, old.length), `${BASH_SHEBANG}\n`));
}
