import type { JsonFault } from '../../../syntax/json.ts';
import { lineAround, type Span } from '../../../syntax/span.ts';
import type { JsonFile } from '../../../workspace/discovery/setup.ts';
import { edit, unsafe, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { jsonFiles } from '../../subjects/documents.ts';
import { lossOf } from './json-loss.ts';

export default defineRule({
  id: 'json-syntax',
  severity: 'error',
  loses: 'everything',
  summary: 'A JSON file does not parse.',
  reason:
    'Claude Code reads its JSON files strictly. One comment or trailing comma makes it skip the ' +
    'whole file, and nothing is printed.',
  on: jsonFiles,
  check(json, { report, setup }) {
    const [fault] = json.faults;
    // An empty settings file has nothing to lose.
    if (!fault || (fault.kind === 'empty' && 'scope' in json)) return;
    const isOptional = setup.mcpFiles.includes(json) || setup.hookFiles.includes(json);
    const alike = json.faults.filter(({ kind }) => kind === fault.kind);
    report({
      file: json.file,
      at: fault.span,
      message: `${lossOf(json, setup)} ${hiddenCause(json, fault) ?? remedyFor(fault, alike.length)}`,
      severity: fault.kind === 'empty' && isOptional ? 'warning' : undefined,
      fix: removal(json, alike),
    });
  },
});

/** What an editor does not show. */
function hiddenCause({ file }: JsonFile, { kind, span }: JsonFault): string | undefined {
  const faulty = kind === 'syntax' ? file.text.slice(span.start, span.end) : '';
  if (faulty.startsWith('\u00a0')) return 'This is a no-break space: type an ordinary one.';
  // In Shift JIS and Big5, the second byte of a character may be that of a backslash.
  const isSplit = file.encoding === 'latin-1' && /[\x80-\xff]\\/.test(faulty);
  return isSplit
    ? 'It is not UTF-8, and a character here reads as a backslash. Save it as UTF-8.'
    : undefined;
}

function remedyFor({ kind, problem = '' }: JsonFault, total: number): string {
  const others = total > 1 ? ` and the ${total - 1} more after it` : '';
  if (kind === 'trailing-comma') return `Remove the trailing comma${others}.`;
  if (kind === 'comment') return `Remove the comment${others}: JSON has none.`;
  return kind === 'empty'
    ? 'The file is empty: write a JSON object.'
    : `It does not parse: ${problem}.`;
}

function removal({ file }: JsonFile, faults: JsonFault[]): Fix | undefined {
  const kind = faults[0]?.kind;
  if (kind !== 'trailing-comma' && kind !== 'comment') return undefined;
  const spans = faults.map(({ span }) =>
    kind === 'comment' ? withPadding(file.text, span) : span,
  );
  const fix = edit(
    file,
    spans.map((span) => ({ span, text: '' })),
  );
  // A comment is the author's text, and removing it loses it.
  return kind === 'comment' ? unsafe(fix) : fix;
}

/** A comment with the blanks before it, and with its line when it stands alone there. */
function withPadding(text: string, comment: Span): Span {
  const lineStart = lineAround(text, comment.start).start;
  const start = lineStart + text.slice(lineStart, comment.start).trimEnd().length;
  const lineEnd = /^\r?\n/.exec(text.slice(comment.end, comment.end + 2))?.[0] ?? '';
  return { start, end: comment.end + (start === lineStart ? lineEnd.length : 0) };
}
