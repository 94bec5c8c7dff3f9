import { isToolEvent } from '../../../host/hook-events.ts';
import { branchesAt } from '../../../syntax/branch.ts';
import { quote } from '../../../syntax/phrases.ts';
import { type Input, type Program, uncommented, textAt } from '../../../syntax/program/program.ts';
import { programOf } from '../../../syntax/program/shell-stdin.ts';
import { contains, lineAround, type Span } from '../../../syntax/span.ts';
import { defineRule } from '../../rule.ts';
import { blocksByExit } from '../../subjects/hook-exits.ts';
import { eventsOf, hookScripts, type HookScript } from '../../subjects/hook-scripts.ts';
import { placeOf } from './script-edits.ts';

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
  const before = program.source.slice(lineAround(program.source, span.start).start, span.start);
  const holder = /\b(\w+) *= *\S*$/.exec(before.slice(-80))?.[1];
  const isCounted = branchesAt(program.branches, span.start).some((branch) =>
    tests(program, branch, /\$#|argv/),
  );
  if (hasDefault || isCounted || copesWithout(program, holder ?? name)) return false;
  if (holder !== undefined && INPUT_NAME.test(holder)) return true;
  if (program.branches.some((branch) => tests(program, branch, OPTION))) return false;
  const isOperand = shell?.commands.some(
    (command) => contains(command.span, span.start) && !/^(\[|test|)$/.test(programOf(command)),
  );
  return isOperand === true || blocksByExit(script);
}

/** The script tests whether the value is empty, and then does something other than leave. */
function copesWithout(program: Program, variable: string): boolean {
  const name = `"?\\$?\\{?${variable}\\b`;
  const isEmpty = new RegExp(`(-z |not |!)${name}`);
  const isSet = new RegExp(`-n ${name}|^\\(?${variable}\\)?$`);
  return program.branches.some(
    (branch) =>
      tests(program, branch, branch.kind === 'when' ? isEmpty : isSet) &&
      !/exit|return/.test(textAt(program, branch.span)),
  );
}

function tests(program: Program, branch: { tests: Span[] }, pattern: RegExp): boolean {
  return branch.tests.some((test) => pattern.test(textAt(program, test)));
}
