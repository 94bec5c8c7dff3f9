import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { isExitCodeName } from '../../../host/hook-payload.ts';
import { quote, series } from '../../../syntax/phrases.ts';
import { textAt } from '../../../syntax/program/program.ts';
import { lineAround } from '../../../syntax/span.ts';
import { defineRule } from '../../rule.ts';
import { blocksByExit } from '../../subjects/hook-exits.ts';
import { absentFields, type AbsentField } from '../../subjects/hook-fields.ts';
import { placeOf } from './script-edits.ts';

export default defineRule({
  id: 'hook-payload-field-unknown',
  severity: 'warning',
  loses: 'detail',
  summary: 'A hook reads a field that its event does not have.',
  reason:
    'Each event has its own fields. One that belongs to another event, or to none, reads as ' +
    'null. No payload has an exit code: a command that fails raises PostToolUseFailure instead ' +
    'of PostToolUse.',
  on: absentFields,
  check(absent, { report }) {
    const { script, read, owners, wanted } = absent;
    if (wanted) return;
    report({
      ...placeOf(script, read.span),
      severity: isOptional(absent) ? 'suggestion' : undefined,
      message: `The input for ${series(owners, 'or')} has no ${quote(read.path.join('.'))}, so this never has a value. ${adviceOn(read.path)}`,
    });
  },
});

/** The script works without the field: it is an extra beside real ones, or only a reason to skip. */
function isOptional({ script, read, readsRealField }: AbsentField): boolean {
  const { program } = script;
  const [name = '', deeper] = read.path;
  if (deeper !== undefined || isExitCodeName(name)) return false;
  if (!eventWith(name)) return readsRealField && !blocksByExit(script);
  const holder = /^\s*(\w+)=/.exec(
    textAt(program, lineAround(program.source, read.span.start)),
  )?.[1];
  return program.branches.some(
    ({ kind, span, tests: [test] }) =>
      kind === 'when' &&
      test !== undefined &&
      textAt(program, test).includes(`-n "$${holder ?? ''}"`) &&
      /^exit 0\W*$/.test(textAt(program, span)),
  );
}

function eventWith(field: string): string | undefined {
  return [...HOOK_EVENTS].find(([, { fields }]) => fields?.includes(field))?.[0];
}

function adviceOn(path: string[]): string {
  const name = path.at(-1) ?? '';
  if (isExitCodeName(name)) return 'To catch a failing command, use PostToolUseFailure.';
  if (path.length > 1) return 'Check that the matcher names the right tool.';
  const event = eventWith(name);
  return event ? `It comes with ${event}.` : 'Log stdin once to see the fields.';
}
