import { isToolEvent } from '../../../host/hook-events.ts';
import { branchesAt } from '../../../syntax/branch.ts';
import { quote } from '../../../syntax/phrases.ts';
import {
  hasTest,
  type Input,
  type Program,
  uncommented,
  textAt,
} from '../../../syntax/program/program.ts';
import { programOf } from '../../../syntax/program/shell-stdin.ts';
import { contains, lineAround, type Span } from '../../../syntax/span.ts';
import { defineRule } from '../../rule.ts';
import { blocksByExit } from '../../subjects/hook-exits.ts';
import { eventsOf, hookScripts, type HookScript } from '../../subjects/hook-scripts.ts';
import { isWholeFile, placeOf } from './script-edits.ts';

const INPUT_NAME = /file|path|command|cmd|tool|input|prompt|json|payload|target/i;
const OPTION = /(^|= ?)["']?--?[a-z]/;

export default defineRule({
  id: 'hook-argument-missing',
  severity: 'error',
  loses: 'component',
  summary: 'A hook reads an argument that nobody passes.',
  reason:
    'Claude Code passes no arguments to a hook. The file, the command and the prompt arrive as ' +
    'JSON on stdin.',
  on: hookScripts,
  check(script, { report }) {
    const { program, runs } = script;
    if (runs.some(({ hasArguments }) => hasArguments) || mayReadStdin(program)) return;
    if (!eventsOf(script).every((event) => isToolEvent(event) || event === 'UserPromptSubmit'))
      return;
    const read = program.args.find((argument) => standsForInput(script, argument));
    if (!read) return;
    const example = script.shell ? ", as in jq -r '.tool_input.file_path'" : '';
    report({
      ...placeOf(script, read.span),
      severity: isNeeded(script, read) ? undefined : 'warning',
      message: `Claude Code passes no arguments, so ${quote(textAt(program, read.span))} has no value. Read the JSON on stdin${example}.`,
      loses: blocksByExit(script) ? 'protection' : undefined,
    });
  },
});

/** Beside a read of stdin, an argument is an option or serves a run by hand. */
function mayReadStdin(program: Program): boolean {
  return (
    program.stdinReads.length > 0 ||
    /\bstdin\b|fileinput|\b(read|source) /.test(uncommented(program))
  );
}

function standsForInput(script: HookScript, { name, span, hasDefault }: Input): boolean {
  const { program, shell } = script;
  const holder = holderOf(program, span);
  // The arm of `argv[1] if len(argv) > 1 else ""` is only a way to write a default.
  const isCounted = branchesAt(program.branches, span.start).some(
    (branch) => branch.span.start !== span.start && hasTest(program, branch, /\$#|argv/),
  );
  if (hasDefault || isCounted || copesWithout(program, holder ?? name)) return false;
  if (holder !== undefined && INPUT_NAME.test(holder)) return true;
  if (program.branches.some((branch) => hasTest(program, branch, OPTION))) return false;
  const isOperand = shell?.commands.some(
    (command) => contains(command.span, span.start) && !/^(\[|test|)$/.test(programOf(command)),
  );
  return isOperand === true || blocksByExit(script);
}

/** Whether the script's work depends on the value: it is tested, or a command of a one-line hook gets it. */
function isNeeded(script: HookScript, { name, span }: Input): boolean {
  const { program } = script;
  const use = new RegExp(
    `${script.shell ? '\\$\\{?' : '\\b'}${holderOf(program, span) ?? name}\\b`,
  );
  const isTested = program.branches.some((branch) => hasTest(program, branch, use));
  return !program.loadsCode && (isTested || blocksByExit(script) || !isWholeFile(script));
}

/** The variable that the argument is assigned to. */
function holderOf({ source }: Program, { start }: Span): string | undefined {
  const before = source.slice(lineAround(source, start).start, start);
  return /\b(\w+) *= *\S*$/.exec(before.slice(-80))?.[1];
}

/** The script tests whether the value is empty, and then does something other than leave. */
function copesWithout(program: Program, variable: string): boolean {
  const name = `"?\\$?\\{?${variable}\\b`;
  const isEmpty = new RegExp(`(-z |not |!)${name}`);
  const isSet = new RegExp(`-n ${name}|^\\(?${variable}\\)?$`);
  return program.branches.some(
    (branch) =>
      hasTest(program, branch, branch.kind === 'when' ? isEmpty : isSet) &&
      !/exit|return/.test(textAt(program, branch.span)),
  );
}
