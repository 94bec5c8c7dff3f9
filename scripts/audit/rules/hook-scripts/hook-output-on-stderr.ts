import { SPECIFIC } from '../../../host/hook-output.ts';
import { streamsOf } from '../../../syntax/program/shell-output.ts';
import { programOf } from '../../../syntax/program/shell-stdin.ts';
import { nodeAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { refuses } from '../../subjects/hook-answers.ts';
import { callersOf } from '../../subjects/hook-runs.ts';
import { hookScripts, type HookScript } from '../../subjects/hook-scripts.ts';
import { placeOf, rewrite, unsafeIfDeciding } from './script-edits.ts';

const TO_STDOUT = [
  [' >&2', ''],
  [', file=sys.stderr', ''],
  ['console.error', 'console.log'],
  ['.stderr', '.stdout'],
] as const;

export default defineRule({
  id: 'hook-output-on-stderr',
  severity: 'error',
  loses: 'protection',
  summary: 'A hook prints its decision to stderr.',
  reason:
    'Claude Code reads JSON from stdout only. On stderr a decision is ignored, unless exit 2 ' +
    'blocks anyway.',
  on: hookScripts,
  check(script, { report }) {
    const { program } = script;
    if (!script.runs.every(({ isHeard, decides }) => isHeard && decides)) return;
    if (mayAnswerOnStdout(script)) return;
    if (program.exits.some(({ code }) => code === 2 || code === undefined)) return;
    const isMerged = script.runs
      .flatMap(callersOf)
      .some(({ command }) => command.redirects.length > 0);
    for (const { stream, form, object, span } of isMerged ? [] : program.prints) {
      if (stream !== 'stderr' || form !== 'json' || !(refuses(object) || nodeAt(object, SPECIFIC)))
        continue;
      const [fix] = TO_STDOUT.flatMap(([from, to]) => rewrite(script, span, from, to) ?? []);
      report({
        ...placeOf(script, span),
        message: 'Claude Code reads JSON from stdout only, so this is ignored. Print it to stdout.',
        fix: unsafeIfDeciding(script, fix),
      });
    }
  },
});

function mayAnswerOnStdout({ program, shell }: HookScript): boolean {
  const passesOn = shell?.commands.some(
    (command) =>
      command.pipedFrom &&
      programOf(command) !== 'grep' &&
      streamsOf(shell, command)[1] === 'stdout',
  );
  return (
    program.loadsCode ||
    passesOn === true ||
    program.prints.some(({ stream, form }) => stream === 'stdout' && form !== 'text')
  );
}
