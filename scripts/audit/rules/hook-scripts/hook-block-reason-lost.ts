import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { SPECIFIC } from '../../../host/hook-output.ts';
import { branchesAt } from '../../../syntax/branch.ts';
import { accompanies, textAt, type Print, type Program } from '../../../syntax/program/program.ts';
import { streamsOf } from '../../../syntax/program/shell-output.ts';
import { programOf } from '../../../syntax/program/shell-stdin.ts';
import { contains, type Span } from '../../../syntax/span.ts';
import { nodeAt, type MapNode } from '../../../syntax/tree.ts';
import { edit, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { refuses } from '../../subjects/hook-answers.ts';
import { failingExits, type FailingExit } from '../../subjects/hook-exits.ts';
import { callersOf } from '../../subjects/hook-runs.ts';
import type { HookScript } from '../../subjects/hook-scripts.ts';
import { placeOf, toStderr } from './script-edits.ts';

/** A redirect, and the script in which it is written. */
interface Redirected {
  holder: HookScript;
  span: Span;
  /** It is `2>&1` on a check, which may complain on either stream. */
  isMerge?: boolean;
}

export default defineRule({
  id: 'hook-block-reason-lost',
  severity: 'error',
  loses: 'detail',
  summary: 'A hook blocks, but its reason does not reach Claude.',
  reason:
    'With exit 2, Claude is shown stderr. Plain text on stdout is dropped, so Claude learns ' +
    'that it was stopped but not why.',
  on: failingExits,
  check(failing, { report }) {
    const { script, exit, intent, events } = failing;
    if (exit.code !== 2 || events.some((event) => HOOK_EVENTS.get(event)?.exitTwo === 'none'))
      return;
    const print = reasonOnStdout(failing);
    if (print) {
      const prints = [...new Map(failing.prints.map((each) => [each.span, each])).values()];
      const fix = print.form === 'json' ? undefined : toStderr(script, prints);
      report({
        ...placeOf(script, print.span),
        severity: intent === 'failure' || script.program.loadsCode ? 'warning' : undefined,
        message:
          'With exit 2 Claude is shown stderr only, so it never reads this. Print the reason to stderr.',
        // The same text may be printed before an exit with 0, where stdout is read.
        fix: fix && (exit.isChosen || exit.call) ? unsafe(fix) : fix,
      });
    }
    const redirected =
      print || intent === 'failure' ? undefined : (divertedStderr(failing) ?? mergedCheck(failing));
    if (!redirected) return;
    const { holder, span, isMerge } = redirected;
    const at = holder.locate(span);
    const isPadded = holder.file.text[at.start - 1] === ' ';
    const removal = { span: { start: at.start - Number(isPadded), end: at.end }, text: '' };
    const fix = edit(holder.file, [isMerge ? { span: at, text: '>&2' } : removal]);
    const isLog = !/(\/dev\/null|&1)$/.test(textAt(holder.program, span));
    report({
      ...placeOf(holder, span),
      message: `Claude is stopped without a reason: with exit 2 it is shown stderr only, and this sends that elsewhere. ${isMerge ? 'Write ">&2".' : 'Remove the redirect.'}`,
      fix: isLog ? unsafe(fix) : fix,
    });
  },
});

function reasonOnStdout({ script, exit, prints }: FailingExit): Print | undefined {
  const { program, runs } = script;
  if (!runs.every(({ isHeard }) => isHeard) || prints.some(({ stream }) => stream === 'stderr'))
    return undefined;
  const mayExplain = program.prints.some(
    ({ stream, span }) =>
      stream === 'stderr' && span.start < exit.span.start && !endsBefore(program, span, exit.span),
  );
  const isSpoken = ({ form, text, object }: Print): boolean =>
    form === 'text' ||
    (form === 'json'
      ? !isAnswerWithEffect(object)
      : /\w \w/.test(text) || !/decision/i.test(program.source));
  if (mayExplain || !prints.every(isSpoken) || /\blogg(ing|er)\b/.test(program.source))
    return undefined;
  const [branch] = branchesAt(program.branches, exit.span.start);
  const stretch = { start: branch?.span.start ?? 0, end: exit.span.start };
  const callsOthers = script.shell
    ? script.shell.commands.some(
        (command) =>
          contains(stretch, command.span.start) &&
          !/^(echo|printf|cat|jq|)$/.test(programOf(command)),
      )
    : program.functionCalls.some(({ span }) => contains(stretch, span.start));
  return callsOthers ? undefined : prints[0];
}

/** Whether the script has always exited between a print and a later exit. */
function endsBefore(program: Program, print: Span, exit: Span): boolean {
  return program.exits.some(
    ({ span }) =>
      span.start > print.start && span.start < exit.start && accompanies(program, span, print),
  );
}

/** A valid decision is read even with exit 2, and brings its own reason. */
function isAnswerWithEffect(object: MapNode | undefined): boolean {
  return (
    refuses(object) ||
    nodeAt(object, SPECIFIC) !== undefined ||
    nodeAt(object, 'decision')?.type === 'null'
  );
}

/** In `check 2>&1 || exit 2`, the check's own complaint is the only reason there is. */
function mergedCheck({ script, exit }: FailingExit): Redirected | undefined {
  const { shell, program, runs } = script;
  if (!shell || program.prints.length > 0) return undefined;
  const tests = branchesAt(program.branches, exit.span.start)[0]?.tests ?? [];
  const check = shell.commands.find(
    (command) =>
      tests.some((test) => contains(test, command.span.start)) &&
      streamsOf(shell, command)[2] === 'stdout',
  );
  const span = check?.redirects.at(-1)?.span;
  return span && runs.every(({ isHeard }) => isHeard)
    ? { holder: script, span, isMerge: true }
    : undefined;
}

function divertedStderr({ script, prints }: FailingExit): Redirected | undefined {
  if (
    !prints.some(({ stream }) => stream === 'stderr') ||
    prints.some(({ object }) => refuses(object))
  )
    return undefined;
  for (const caller of script.runs.filter(({ decides }) => decides).flatMap(callersOf)) {
    const { shell } = caller.script;
    const redirect = caller.command.redirects.findLast(
      ({ descriptor, operator }) => descriptor === 2 || operator.startsWith('&'),
    );
    if (shell && redirect && streamsOf(shell, caller.command)[2] !== 'stderr')
      return { holder: caller.script, span: redirect.span };
  }
  return undefined;
}
