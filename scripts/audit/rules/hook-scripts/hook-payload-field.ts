import { quote, series } from '../../../syntax/phrases.ts';
import type { Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { blocksByExit } from '../../subjects/hook-exits.ts';
import { absentFields, areAlternatives, type AbsentField } from '../../subjects/hook-fields.ts';
import { placeOf, rewrite, unsafeIfDeciding, writtenAt } from './script-edits.ts';

export default defineRule({
  id: 'hook-payload-field',
  severity: 'error',
  loses: 'component',
  summary: 'A hook reads a field of its input under the wrong name.',
  reason:
    "The JSON on stdin has fixed names. A tool's arguments lie under tool_input and its result " +
    'under tool_response. A field that is not there reads as null, so a guard lets everything ' +
    'through.',
  on: absentFields,
  check(absent, { report }) {
    const { script, read, owners, wanted, hasAlternative } = absent;
    if (!wanted) return;
    // Of several guesses in one expression, only one should stay.
    const isOneGuess = script.program.fields.some(
      (other) =>
        other !== read &&
        other.path.length === read.path.length &&
        areAlternatives(script.program, read, other),
    );
    report({
      ...placeOf(script, read.span),
      severity: hasAlternative ? 'warning' : undefined,
      message: `The input for ${series(owners, 'or')} has no ${quote(read.path.join('.'))}, so this never has a value. Read ${quote(wanted.join('.'))}.`,
      cause: `${script.file.path} ${read.path[0] ?? ''} ${wanted[0] ?? ''}`,
      loses: blocksByExit(script) ? 'protection' : undefined,
      fix: isOneGuess ? undefined : unsafeIfDeciding(script, correction(absent, wanted)),
    });
  },
});

function correction({ script, read }: AbsentField, wanted: string[]): Fix | undefined {
  const { path, span, isBinding } = read;
  const [found = '', key = ''] = [path.at(-1), wanted.at(-1)];
  const below = script.program.fields.flatMap((other) =>
    other.path[0] === found ? (other.path[path.length] ?? []) : [],
  );
  // Renaming `tool` does not fix `tool.name`, nor does renaming `tool_output` fix a key below it.
  if (key !== 'tool_input' && !below.every((name) => /^std(out|err)$/.test(name))) return undefined;
  if (wanted.length === path.length) {
    return isBinding ? undefined : rewrite(script, span, found, key);
  }
  if (isBinding) return undefined;
  const written = writtenAt(script, span);
  if (written === found) return rewrite(script, span, found, wanted.join('.'));
  const isSubscript = script.program.source[span.start - 1] === '[';
  const separator = isSubscript ? '][' : ', {}).get(';
  return rewrite(
    script,
    span,
    written,
    wanted.map((name) => written.replace(found, name)).join(separator),
  );
}
