import type { SimpleCommand } from '../../../syntax/shell-script.ts';
import { shift, spanAt } from '../../../syntax/span.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { liveInlineShells, type InlineShell } from '../../subjects/inline-shell.ts';

/** Exit 1 from these counts as an answer, when nothing follows them. */
const ANSWERS_WITH_ONE = /^(e?grep|fgrep|rg|find|diff|test|\[|git (diff|grep))( |$)/;
const ASKS = /^(test|\[|which|command -v|pgrep|grep -q|false$|exit [1-9])/;

export default defineRule({
  id: 'inline-shell-may-abort',
  severity: 'warning',
  loses: 'component',
  summary: 'An inline command is expected to fail at times, and has no fallback.',
  reason:
    'When an inline command exits with anything but 0, the whole invocation aborts and the model ' +
    'is never called. Hiding its error output does not change that.',
  on: liveInlineShells,
  check(shell, { report }) {
    const { component, script, span } = shell;
    const last = script.commands.findLast(({ substituted }) => !substituted);
    if (!last || shell.text.includes('||') || ANSWERS_WITH_ONE.test(lineOf(last))) return;
    const isQuestion = asksQuestion(last, shell);
    if (!isQuestion && !hidesErrors(last)) return;
    if (shell.text.slice(last.span.end).trim() !== '') return;
    report({
      file: component.file,
      at: shift(last.span, span.start),
      message: `Whenever this line fails, the whole ${component.kind} aborts. Add "|| true".`,
      // These fail outside a repository, where there is nothing left to do.
      severity: !isQuestion && /^(git|gh repo) /.test(lineOf(last)) ? 'suggestion' : undefined,
      // The line may be a precondition, or be allowed by a rule for its exact text.
      fix: unsafe(replace(component.file, spanAt(span.start + last.span.end), ' || true')),
    });
  },
});

function asksQuestion(last: SimpleCommand, { script, text }: InlineShell): boolean {
  const previous = script.commands[script.commands.indexOf(last) - 1];
  const followsQuestion =
    previous &&
    ASKS.test(lineOf(previous)) &&
    text.slice(previous.span.end, last.span.start).includes('&&');
  return followsQuestion === true || ASKS.test(lineOf(last));
}

function hidesErrors({ redirects }: SimpleCommand): boolean {
  return redirects.some(
    ({ descriptor, target }) => descriptor === 2 && target?.value === '/dev/null',
  );
}

function lineOf({ words }: SimpleCommand): string {
  return words.map(({ value }) => value).join(' ');
}
