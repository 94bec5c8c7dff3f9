// Fixes inside scripts. The code may stand in a shell word within a JSON string, so new text takes
// its quotes from the text beside it.
import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { SPECIFIC } from '../../../host/hook-output.ts';
import type { TextEdit } from '../../../syntax/edit.ts';
import { uncommented, type Print } from '../../../syntax/program/program.ts';
import { contains, lineAround, lineEndOf, spanAt, type Span } from '../../../syntax/span.ts';
import type { Entry } from '../../../syntax/tree.ts';
import { edit, unsafe, type Fix } from '../../fix.ts';
import type { Problem } from '../../rule.ts';
import type { Answer } from '../../subjects/hook-answers.ts';
import { callersOf } from '../../subjects/hook-runs.ts';
import type { HookScript } from '../../subjects/hook-scripts.ts';

export function placeOf(script: HookScript, span: Span): Pick<Problem, 'file' | 'at'> {
  return { file: script.file, at: script.locate(span) };
}

/** The program's span as it stands in the file, with quotes and escapes. */
export function writtenAt({ file, locate }: HookScript, span: Span): string {
  const { start, end } = locate(span);
  return file.text.slice(start, end);
}

/** Replaces `from` within a span of the program. */
export function rewriting(
  script: HookScript,
  span: Span,
  from: string,
  to: string,
): TextEdit | undefined {
  const index = writtenAt(script, span).indexOf(from);
  if (index === -1) return undefined;
  return { span: spanAt(script.locate(span).start + index, from.length), text: to };
}

export function rewrite(script: HookScript, span: Span, from: string, to: string): Fix | undefined {
  const change = rewriting(script, span, from, to);
  return change && edit(script.file, [change]);
}

/**
 * Makes a fix unsafe when the hook may start to block or approve because of it. Its conditions have
 * never met a real call, so they may catch far more than their author meant.
 */
export function unsafeIfDeciding(script: HookScript, fix: Fix | undefined): Fix | undefined {
  const mayDecide = ({ program }: HookScript): boolean =>
    program.loadsCode ||
    program.exits.some(({ code }) => code === 2 || code === undefined) ||
    /decision|updatedInput/i.test(uncommented(program));
  const isDeciding = script.runs.some((run) => {
    const effect = HOOK_EVENTS.get(run.event)?.exitTwo;
    if (effect !== 'blocks' && run.event !== 'PermissionRequest') return effect === 'keeps-working';
    return [script, ...callersOf(run).map((caller) => caller.script)].some(mayDecide);
  });
  return fix && isDeciding ? unsafe(fix) : fix;
}

/** Whether the script reads this key of an object, and so would miss it once it is renamed or moved. */
export function readsKey({ program }: HookScript, key: string): boolean {
  return new RegExp(`(\\.|\\[["']|\\.get\\(["'])${key}\\b`).test(program.source);
}

export function toStderr(script: HookScript, prints: Print[]): Fix | undefined {
  const edits = prints.flatMap((print) => redirection(script, print) ?? []);
  return edits.length === prints.length ? edit(script.file, edits) : undefined;
}

function redirection(script: HookScript, { span }: Print): TextEdit | undefined {
  const { language, source } = script.program;
  const text = source.slice(span.start, span.end);
  const insert = (offset: number, addition: string): TextEdit => ({
    span: spanAt(script.locate(span).end + offset),
    text: addition,
  });
  if (language === 'shell') return /^(echo|printf) /.test(text) ? insert(0, ' >&2') : undefined;
  if (text.includes('stdout')) return rewriting(script, span, 'stdout', 'stderr');
  if (language === 'javascript') return rewriting(script, span, 'console.log', 'console.error');
  return /^import .*\bsys\b/m.test(source) && /[^\s,]\)$/.test(text)
    ? insert(-1, ', file=sys.stderr')
    : undefined;
}

export function isWholeFile({ file, program }: HookScript): boolean {
  return file.text === program.source;
}

/** Adds `hookEventName` before an entry. */
export function insertEventName(answer: Answer, first: Entry): Fix | undefined {
  const { script } = answer;
  const source = eventNameSource(answer, first);
  if (source === undefined) return undefined;
  const { start } = script.locate(first.keySpan);
  const text = `${source},${breakBefore(script, start) ?? ' '}`;
  return edit(script.file, [{ span: spanAt(start), text }]);
}

/** Moves neighbouring entries into a new `hookSpecificOutput`. */
export function wrapInSpecific(answer: Answer, entries: Entry[]): Fix | undefined {
  const { script, object } = answer;
  const [first, last] = [entries[0], entries.at(-1)];
  const name = first && eventNameSource(answer, first);
  if (!first || !last || name === undefined) return undefined;
  const areNeighbours =
    object.entries.indexOf(last) - object.entries.indexOf(first) === entries.length - 1;
  // A Python f-string doubles its braces.
  if (!areNeighbours || writtenAt(script, object.span).startsWith('{{')) return undefined;
  if (!contains(object.span, last.value.span.start)) return undefined;

  const { start } = script.locate(first.keySpan);
  const outer = breakBefore(script, start);
  const step = script.program.language === 'python' ? '    ' : '  ';
  const opening = `${keyLike(script, first, SPECIFIC)}: {${outer ? outer + step : ''}${name},`;
  const insert = (at: number, text: string): TextEdit => ({ span: spanAt(at), text });
  return edit(script.file, [
    insert(start, opening + (outer ? outer + step : ' ')),
    ...entries.slice(1).flatMap(({ keySpan }) => {
      const at = script.locate(keySpan).start;
      return outer && breakBefore(script, at) ? [insert(at, step)] : [];
    }),
    insert(script.locate(last.value.span).end, `${outer ?? ''}}`),
  ]);
}

function eventNameSource({ script, object, events }: Answer, model: Entry): string | undefined {
  const plainQuote = script.program.language === 'javascript' ? "'" : undefined;
  const quote =
    /(?<!\\)\\*["']/.exec(writtenAt(script, object.span))?.[0] ??
    (isWholeFile(script) ? (plainQuote ?? jqQuote(script, object.span)) : undefined);
  // In `dict(key=value)` and `output[key] = value` there is no literal to add to.
  const isAssigned = /^\]? *=/.test(script.program.source.slice(model.keySpan.end));
  if (events.length !== 1 || quote === undefined || isAssigned) return undefined;
  return `${keyLike(script, model, 'hookEventName')}: ${quote}${events.join('')}${quote}`;
}

function jqQuote({ program }: HookScript, { start }: Span): string | undefined {
  return program.source.slice(0, start).trimEnd().endsWith("'") ? '"' : undefined;
}

function keyLike(script: HookScript, model: Entry, key: string): string {
  return writtenAt(script, model.keySpan).replace(model.key, key);
}

/** The line end and indentation before an offset of the file that starts its line. */
function breakBefore({ file }: HookScript, offset: number): string | undefined {
  const indent = file.text.slice(lineAround(file.text, offset).start, offset);
  return indent.trim() === '' ? lineEndOf(file.text) + indent : undefined;
}
