import { showsPlainStdout } from '../../../host/hook-output.ts';
import { branchesAt } from '../../../syntax/branch.ts';
import {
  accompanies,
  precedes,
  type Print,
  type Program,
  functionAt,
  textAt,
} from '../../../syntax/program/program.ts';
import { contains, lineAround, type Span } from '../../../syntax/span.ts';
import { defineRule } from '../../rule.ts';
import { isAnswer, refuses, exitCodeAfter, severityOf } from '../../subjects/hook-answers.ts';
import { eventsOf, hookScripts } from '../../subjects/hook-scripts.ts';
import { placeOf, toStderr, unsafeIfDeciding } from './script-edits.ts';

const REMEDIES = {
  shell: 'JSON needs double quotes.',
  python: 'Wrap it in json.dumps().',
  javascript: 'Wrap it in JSON.stringify().',
};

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
      if (!object || !isLost || exitCodeAfter(script, print) === 2) continue;
      const loses = refuses(object) ? 'protection' : undefined;
      const severity = severityOf({ script, print, object, events });
      if (form === 'repr') {
        report({
          ...placeOf(script, print.span),
          message: `This prints the object in a notation that is not JSON, so Claude Code ignores it. ${REMEDIES[program.language]}`,
          severity,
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
        severity,
        loses,
        fix: unsafeIfDeciding(script, toStderr(script, [noise])),
      });
    }
  },
});

/** Whether `text` is printed on a run that prints `json`. */
function isPrintedWith(program: Program, text: Print, json: Print): boolean {
  const own = functionAt(program, json.span.start);
  if (functionAt(program, text.span.start) === own) {
    return comesBefore(program, text.span, json.span) || comesAfter(program, text.span, json.span);
  }
  // A helper that holds the object prints it wherever it is called.
  const isHelper = own && json.object && contains(own.span, json.object.span.start);
  return program.functionCalls.some(
    ({ name, span }) =>
      isHelper &&
      name === own.name &&
      functionAt(program, span.start) === functionAt(program, text.span.start) &&
      comesBefore(program, text.span, span),
  );
}

function comesBefore(program: Program, text: Span, json: Span): boolean {
  // An exception may have skipped the text.
  const isHandler = branchesAt(program.branches, json.start).some(
    ({ kind, span }) => kind === 'catch' && !contains(span, text.start),
  );
  return !isHandler && precedes(program, text, json);
}

function comesAfter(program: Program, text: Span, json: Span): boolean {
  const between = { start: json.end, end: text.start };
  return (
    text.start > json.start &&
    accompanies(program, text, json) &&
    !/exit|return|raise|throw|break|continue/i.test(
      textAt(program, { start: lineAround(program.source, json.start).start, end: json.start }) +
        textAt(program, between),
    ) &&
    !program.functionCalls.some(({ span }) => contains(between, span.start))
  );
}
