// A file is named after an at sign in ordinary text, in a form that Claude Code does not read.
import { extname } from 'node:path';
import { importsIn } from '../../../../host/imports.ts';
import { quote } from '../../../../syntax/phrases.ts';
import type { InstructionFile } from '../../../../workspace/loading/import-graph.ts';
import { replace, unsafe, type Fix } from '../../../fix.ts';
import type { ImportFault } from './fault.ts';
import { isDocument, isSurelyMeant, standsAlone } from './intent.ts';
import type { Mention } from './mentions.ts';
import { importOf } from './missing.ts';

export function syntaxFault(importer: InstructionFile, mention: Mention): ImportFault | undefined {
  const { text } = importer.file;
  const { span, lead, target } = mention;
  const isAlone = standsAlone(text, span);
  // Style sheets have an `@import` of their own, and "@" is also short for "at".
  if (/^[a-z]/.test(lead) && !isDocument(target)) return undefined;
  if ((lead === ' ' || extname(target) === '') && !isAlone && !/[A-Z/]/.test(mention.written))
    return undefined;

  const before = text.charAt(span.start - 1);
  const maybeDeliberate =
    before === '\\' || (!isAlone && (lead === ' ' || /["'“‘「]/.test(before)));
  const right = importOf(importer, target);
  const isSpelledRight = text.slice(span.start, span.end) === right;
  return {
    kind: 'syntax',
    isCertain: !maybeDeliberate && isSurelyMeant(text, span, target),
    at: span,
    message: `This imports nothing: ${causeOf(mention, before)}. ${remedyFor(right, isSpelledRight)}`,
    fix: rewrite(importer, mention, right),
  };
}

function remedyFor(right: string, isSpelledRight: boolean): string {
  if (right.includes('__')) return 'Drop the "@" and tell Claude when to read the file.';
  return isSpelledRight ? 'Put a space on each side of it.' : `Write ${quote(right)}.`;
}

function causeOf({ lead, written }: Mention, before: string): string {
  if (lead.startsWith('$')) return 'variables are not expanded';
  if (lead !== '') return 'the path must follow the "@" directly';
  if (/\\[^ _]/.test(written)) return 'a backslash ends the path';
  if (/[^\\] |%20/.test(written)) return 'a space in the path needs a backslash before it';
  if (!/^[\w.~/-]/.test(written)) return 'a path cannot start with that character';
  if (/\\_|__/.test(written)) return 'Markdown formatting cuts the path short';
  return /\S/.test(before)
    ? 'the "@" must follow a space or start a line'
    : 'what follows is taken for part of the file name';
}

/** Spaces are added only where they are needed. They change how the sentence looks. */
function rewrite({ file }: InstructionFile, { span }: Mention, right: string): Fix | undefined {
  const before = /\S*$/.exec(file.text.slice(Math.max(0, span.start - 4), span.start))?.[0] ?? '';
  const after = /^\S*/.exec(file.text.slice(span.end, span.end + 4))?.[0] ?? '';
  if (before.endsWith('](') || before.endsWith('\\')) return undefined;
  const padded = [right, ` ${right}`, `${right} `, ` ${right} `].find((candidate) =>
    importsIn(before + candidate + after).some(
      (found) => found.span.end - found.span.start === right.length,
    ),
  );
  if (padded === undefined || padded === file.text.slice(span.start, span.end)) return undefined;
  const fix = replace(file, span, padded);
  return padded === right ? fix : unsafe(fix);
}
