import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { defineRule } from '../../rule.ts';
import { blocksByExit, failingExit, isGuard } from '../../subjects/hook-exits.ts';
import { hookScripts, type HookScript } from '../../subjects/hook-scripts.ts';
import { placeOf } from './script-edits.ts';
import { loopAdvice } from './turn-holds.ts';

const MESSAGES = {
  caller:
    "The caller drops this 2, so it never becomes the exit code and Claude Code goes ahead. Exit with the function's result.",
  subshell:
    'In a pipeline or in parentheses, exit ends only a subshell, so the script goes on and exits with 0. Add "|| exit 2" after it, or feed a loop with "done < <(command)".',
  handler:
    'A bare "except:" catches this exit too, so Claude Code goes ahead. Write "except Exception:".',
};

export default defineRule({
  id: 'hook-exit-2-lost',
  severity: 'error',
  loses: 'protection',
  summary: "A guard's code 2 never becomes the script's exit code.",
  reason:
    'Claude Code sees only the code with which the process ends. A 2 that a function returns ' +
    'to nobody, that ends a subshell, or that an exception handler catches blocks nothing.',
  on: hookScripts,
  check(script, { report }) {
    const lost = script.program.lostExits
      .map((exit) => failingExit(script, exit))
      .find(({ intent, events }) => intent !== 'failure' && events.some(heedsExitTwo));
    if (!lost?.exit.lostTo || mayBlockOtherwise(script)) return;
    report({
      ...placeOf(script, lost.exit.span),
      // A 2 that is returned may be a count, or meant for another mode.
      severity: lost.exit.lostTo === 'caller' && !isGuard(script) ? 'warning' : undefined,
      message: MESSAGES[lost.exit.lostTo] + loopAdvice(script, lost.events),
    });
  },
});

function heedsExitTwo(event: string): boolean {
  return !['none', 'unknown'].includes(HOOK_EVENTS.get(event)?.exitTwo ?? 'unknown');
}

function mayBlockOtherwise(script: HookScript): boolean {
  const { exits, prints } = script.program;
  // In shell, the exits that follow a lost one are known to be 0.
  const mayExit =
    !script.shell && (blocksByExit(script) || exits.some(({ code }) => code === undefined));
  return (
    mayExit ||
    (prints.some(({ stream }) => stream === 'stdout') && /decision/i.test(script.program.source))
  );
}
