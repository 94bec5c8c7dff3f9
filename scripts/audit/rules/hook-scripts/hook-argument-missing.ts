import { isToolEvent } from '../../../host/hook-events.ts';
import { branchesAt } from '../../../syntax/branch.ts';
import { textAt } from '../../../syntax/program/code.ts';
import type { Input } from '../../../syntax/program/program.ts';
import { programOf } from '../../../syntax/program/shell-stdin.ts';
import { contains, lineAround, type Span } from '../../../syntax/span.ts';
import { quote } from '../../phrases.ts';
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
    if (runs.some(({ hasArguments }) => hasArguments)) return;
    // Beside a read of stdin, an argument is an option or serves a run by hand.
    if (
      program.stdinReads.length + program.fields.length > 0 ||
      /\$\(< ?\/dev\/stdin|\bread /.test(program.source)
    )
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

function standsForInput(script: HookScript, { span, hasDefault }: Input): boolean {
  const { program } = script;
  const line = textAt(program, lineAround(program.source, span.start));
  const hasInput = eventsOf(script).every(
    (event) => isToolEvent(event) || event === 'UserPromptSubmit',
  );
  const isOption = program.branches.some(({ tests }) =>
    tests.some((test) => OPTION.test(textAt(program, test))),
  );
  if (hasDefault || !hasInput || branchesAt(program.branches, span.start).some(testsArguments))
    return false;
  const name = /([\w]+) *= *\S*$/.exec(
    line.slice(0, span.start - lineAround(program.source, span.start).start),
  )?.[1];
  if (name !== undefined && INPUT_NAME.test(name)) return true;
  const isOperand = script.shell?.commands.some(
    (command) => contains(command.span, span.start) && !/^(\[|test|)$/.test(programOf(command)),
  );
  return !isOption && (isOperand === true || blocksByExit(script));

  function testsArguments({ tests }: { tests: Span[] }): boolean {
    return tests.some((test) => /\$#|argv/.test(textAt(program, test)));
  }
}
