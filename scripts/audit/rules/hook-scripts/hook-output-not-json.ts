import { showsPlainStdout } from '../../../host/hook-output.ts';
import { branchesAt } from '../../../syntax/branch.ts';
import { accompanies, type Print, type Program } from '../../../syntax/program/program.ts';
import { contains } from '../../../syntax/span.ts';
import { defineRule } from '../../rule.ts';
import { exitCodeAfter, isAnswer, refuses } from '../../subjects/hook-answers.ts';
import { eventsOf, hookScripts } from '../../subjects/hook-scripts.ts';
import { placeOf, toStderr } from './script-edits.ts';

export default defineRule({
  id: 'hook-output-not-json',
  severity: 'error',
  loses: 'component',
  summary: 'What a hook prints for Claude Code does not parse as JSON.',
  reason:
    'Stdout counts as a decision only when it is one JSON object and nothing else. A log line ' +
    'before or after it, or an object printed without serializing it, turns it into plain text.',
  on: hookScripts,
  check(script, { report }) {
    const events = eventsOf(script, ({ isHeard }) => isHeard);
    if (events.length === 0) return;
    const { program } = script;
    const prints = program.prints.filter(({ stream }) => stream === 'stdout');
    for (const print of prints) {
      const { object, form } = print;
      // Where plain text reaches Claude, so does the context in JSON that fails to parse.
      const isLost = refuses(object) || (isAnswer(object) && !events.some(showsPlainStdout));
      if (!isLost || exitCodeAfter(script, print) === 2) continue;
      const loses = refuses(object) ? 'protection' : undefined;
      if (form === 'repr') {
        const serializer = program.language === 'python' ? 'json.dumps' : 'JSON.stringify';
        report({
          ...placeOf(script, print.span),
          message: `This prints the object in a notation that is not JSON, so Claude Code ignores it. Wrap it in ${serializer}().`,
          loses,
        });
      }
      const noise = prints.find(
        (other) => other.form === 'text' && isPrintedWith(program, other, print),
      );
      if (!noise) continue;
      report({
        ...placeOf(script, noise.span),
        message:
          'This text shares stdout with the JSON, which then does not parse and is ignored. Print it to stderr.',
        loses,
        fix: toStderr(script, noise),
      });
    }
  },
});

/** Whether `text` is printed on every run that prints `json`. */
function isPrintedWith(program: Program, text: Print, json: Print): boolean {
  if (!accompanies(program, text.span, json.span)) return false;
  if (text.span.start < json.span.start) return true;
  const between = program.source.slice(json.span.end, text.span.start);
  const isSameFunction = branchesAt(program.branches, text.span.start).every(({ span }) =>
    contains(span, json.span.start),
  );
  return (
    isSameFunction &&
    !/exit|return|raise|throw/i.test(between) &&
    !program.functionCalls.some(
      ({ span }) => span.start > json.span.end && span.start < text.span.start,
    )
  );
}
