import type { Lines } from '../../../memory/optimize/advice.ts';
import { count, quote, series } from '../../../syntax/phrases.ts';
import { alignColumns, printable } from '../../../syntax/terminal.ts';
import { groupBy } from '../../../workspace/group-by.ts';
import type { FileReport, Report, ShownAdvice } from './optimize-report.ts';

export function reportText({ files, tokens, tokensSaved }: Report): string {
  const advice = files.flatMap((file) => file.advice);
  const totals = [...groupBy(advice, ({ kind }) => [kind])]
    .map(([kind, ofKind]) => ({
      kind,
      pieces: ofKind.length,
      saved: ofKind.reduce((sum, each) => sum + each.tokensSaved, 0),
    }))
    .sort((a, b) => b.saved - a.saved)
    .map(({ kind, pieces, saved }) => [
      kind,
      String(pieces),
      saved > 0 ? count(saved, 'token') : 'for you to judge',
    ]);
  const outcome = `Following the advice saves about ${tokensSaved} of ${count(tokens, 'token')} (${Math.round((tokensSaved / tokens) * 100)}%). Nothing was changed.`;
  const summary =
    advice.length === 0
      ? ['Nothing to improve.']
      : ['In all:', ...alignColumns(totals), ...(tokensSaved > 0 ? ['', outcome] : [])];
  return `${[...files.flatMap(fileLines), ...summary].map(printable).join('\n')}\n`;
}

function fileLines({ file, lines, tokens, advice }: FileReport): string[] {
  return [
    `${file}: ${count(lines, 'line')}, about ${count(tokens, 'token')}`,
    '',
    ...advice.flatMap((each) => [...adviceLines(each), '']),
  ];
}

function adviceLines(advice: ShownAdvice): string[] {
  const { action, kind, tokensSaved, text, message, command } = advice;
  const details = [
    ...(text === '' || /^\s*(?:```|~~~)/.test(text) ? [] : [quote(text.trim())]),
    message,
    ...(advice.action === 'rewrite'
      ? advice.replacement.split('\n').map((line) => `+ ${line}`)
      : []),
    ...(advice.action === 'move' && advice.keep.length > 0
      ? [
          `First copy the instructions out of it, to stay here: line ${series(advice.keep.map(range))}.`,
        ]
      : []),
    ...(command ? [`$ ${command}`] : []),
  ];
  const saving = tokensSaved > 0 ? `, saves ${count(tokensSaved, 'token')}` : '';
  return [
    `  ${range(advice).padEnd(8)} ${action} (${kind})${saving}`,
    ...details.map((line) => `${' '.repeat(11)}${line}`),
  ];
}

function range({ line, endLine }: Lines): string {
  return line === endLine ? String(line) : `${line}-${endLine}`;
}
