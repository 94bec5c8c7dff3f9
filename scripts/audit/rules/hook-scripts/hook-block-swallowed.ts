import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { conditionsAt, type Exit, textAt } from '../../../syntax/program/program.ts';
import { KEEPS_CODE } from '../../../syntax/program/shell-exits.ts';
import { programOf } from '../../../syntax/program/shell-stdin.ts';
import type { SimpleCommand } from '../../../syntax/shell-script.ts';
import { contains } from '../../../syntax/span.ts';
import { edit, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { answersOf, refuses } from '../../subjects/hook-answers.ts';
import { blocksByExit, isGuard } from '../../subjects/hook-exits.ts';
import { commandsAfter, sharesProcess, type Caller } from '../../subjects/hook-runs.ts';
import { hookScripts, type HookScript } from '../../subjects/hook-scripts.ts';
import { placeOf } from './script-edits.ts';
import { loopAdvice } from './turn-holds.ts';

const SUCCEEDS = /^(true|:|exit|echo|printf|tee|cat|head|tail|sed|logger)$/;

export default defineRule({
  id: 'hook-block-swallowed',
  severity: 'error',
  loses: 'protection',
  summary: "The command throws away a guard's exit code.",
  reason:
    'A guard blocks by exiting with 2. After || true, a pipe or a further command, the hook ' +
    'exits with the code of that instead.',
  on: hookScripts,
  check(script, { report }) {
    if (!blocksByExit(script) || answersOf(script).some(({ object }) => refuses(object))) return;
    for (const { caller, event } of script.runs) {
      const effect = HOOK_EVENTS.get(event)?.exitTwo;
      if (!caller?.run.decides || (effect !== 'blocks' && effect !== 'keeps-working')) continue;
      const swallower = swallowerOf(caller);
      if (!swallower || isBlockingOff(script, caller)) continue;
      const { program, file, locate } = caller.script;
      const tail = { start: caller.command.span.end, end: swallower.span.end };
      const isRemovable = /^ *(\|\||;) *(true|:|exit 0)$/.test(textAt(program, tail));
      report({
        ...placeOf(caller.script, swallower.span),
        severity: isGuard(script) ? undefined : 'warning',
        message: `Nothing is ever blocked, because this replaces the script's exit code 2. Let the script be the last command.${loopAdvice(script, [event])}`,
        // After `test && script`, the `|| true` also covers the test.
        fix:
          isRemovable && !caller.command.conditional
            ? unsafe(edit(file, [{ span: locate(tail), text: '' }]))
            : undefined,
      });
    }
  },
});

/** Whether every exit 2 waits for a switch that the caller does not pass. */
function isBlockingOff({ program }: HookScript, caller: Caller): boolean {
  const call = textAt(caller.script.program, caller.command.span);
  const isOff = (test: string): boolean => {
    const flag = /^args\.(\w+)(?: and |$)/.exec(test)?.[1]?.replaceAll('_', '-');
    return (
      flag !== undefined &&
      program.source.includes(`--${flag}`) &&
      !/ or /.test(test) &&
      !call.includes(`--${flag}`)
    );
  };
  const isUnreached = ({ span }: Exit): boolean =>
    conditionsAt(program, span.start).some(
      ({ kind, tests }) =>
        kind !== 'otherwise' && tests.some((test) => isOff(textAt(program, test).trim())),
    );
  return program.exits.filter(({ code }) => code === 2).every(isUnreached);
}

/** The command whose exit code becomes the hook's. */
function swallowerOf(caller: Caller): SimpleCommand | undefined {
  const { command, script } = caller;
  const { program, shell } = script;
  if (command.substituted || sharesProcess(command)) return undefined;
  // `set -e` has no say over a command that `||` follows.
  if ((command.tested ? /\$\?|PIPESTATUS/ : KEEPS_CODE).test(program.source)) return undefined;
  if (program.exits.some(({ code }) => code !== 0)) return undefined;
  const rescue = program.branches.find(
    ({ kind, tests }) =>
      kind === 'otherwise' && tests.some((test) => contains(test, command.span.start)),
  );
  const last = rescue
    ? shell?.commands.findLast(({ span }) => contains(rescue.span, span.start))
    : commandsAfter(caller).at(-1);
  return last && SUCCEEDS.test(programOf(last)) ? last : undefined;
}
