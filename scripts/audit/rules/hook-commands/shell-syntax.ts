import type { ShellScript } from '../../../syntax/shell-script.ts';
import { spanAt } from '../../../syntax/span.ts';
import { defineRule } from '../../rule.ts';
import { launches } from '../../subjects/launches.ts';
import { failureOf, isLastCommand, lossOf } from './failure.ts';
import { parsedShellFile, shellOf } from './shell-sources.ts';

/** The shells whose grammar the parser knows. */
const KNOWN_SHELL = /^(ba|da)?sh$/;

export default defineRule({
  id: 'shell-syntax',
  severity: 'error',
  loses: 'component',
  summary: 'A command, or a shell script that it runs, does not parse.',
  reason:
    'A shell that meets a syntax error exits with 2. Claude Code takes that for a refusal, so a ' +
    'PreToolUse hook blocks every matching call. An inline command aborts its skill.',
  supersedes: ['inline-shell-unapproved', 'inline-shell-uncheckable', 'hook-bashism'],
  on: launches,
  check(launch, { report }) {
    const describe = (problem: string, exitsTwo = true): string =>
      `${failureOf(launch, exitsTwo)}: the shell cannot parse this (${problem}). Correct the syntax.`;
    const loses = lossOf(launch);
    for (const { program, text, script, locate } of launch.shells.slice(0, 1)) {
      const [fault] = script.faults;
      // A plugin option in shell form is a fault of its own.
      if (!fault || !KNOWN_SHELL.test(program) || text.includes('${user_config.')) continue;
      const at = locate(spanAt(Math.min(fault.span.start, text.length - 1)));
      report({ file: launch.file, at, message: describe(fault.problem), loses });
    }
    for (const use of launch.scripts) {
      const { file } = use;
      if (!file || !KNOWN_SHELL.test(shellOf({ ...use, launch }) ?? '')) continue;
      const script = parsedShellFile(file);
      const [fault] = script.faults;
      if (!fault || leavesBefore(script, fault.span.start)) continue;
      const at = spanAt(Math.min(fault.span.start, file.text.trimEnd().length));
      const message = describe(fault.problem, isLastCommand({ ...use, launch }));
      report({ file, at, message, loses });
    }
  },
});

/** A script may hand over to another language, or end, above text that is not shell. */
function leavesBefore({ commands }: ShellScript, offset: number): boolean {
  return commands.some(
    ({ words: [program, operand], span, conditional }) =>
      !conditional &&
      span.end < offset &&
      (program?.value === 'exit' || (program?.value === 'exec' && operand !== undefined)),
  );
}
