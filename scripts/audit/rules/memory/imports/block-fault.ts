// A file is named after an at sign in code or HTML, where Claude Code does not look for imports.
import type { Block } from '../../../../syntax/markdown.ts';
import { lineAround, lineEndOf, spanAt, type Span } from '../../../../syntax/span.ts';
import type { SourceFile } from '../../../../workspace/disk.ts';
import { replace, unsafe } from '../../../fix.ts';
import { quote } from '../../../../syntax/phrases.ts';
import { openingLine, runsToEnd, unclosedKind } from '../unclosed-blocks.ts';
import type { ImportFault } from './fault.ts';
import {
  isCommentedOut,
  isDocument,
  isIllustration,
  isSurelyMeant,
  isNear,
  standsAlone,
} from './intent.ts';
import type { Mention } from './mentions.ts';

const ON_DEMAND = /\b(if|when(ever)?|only|needed|demand|imports?|type)\b/i;
/** A table of files is an index to look things up in. */
const TABLE_ROW = /^\s*\|/;
const SHOWS_TEXT = /<(pre|code|script|style|\w*example)/i;

export function codeSpanFault(
  file: SourceFile,
  { span, target }: Mention,
  code: Span,
): ImportFault | undefined {
  const isWholeSpan = span.start === code.start + 1 && span.end === code.end - 1;
  // Backticks are also the documented way to name a file without loading it.
  const isDeliberate =
    isIllustration(file.text, span) ||
    [ON_DEMAND, TABLE_ROW].some((sign) => isNear(sign, file.text, span));
  if (!isWholeSpan || isDeliberate || !isDocument(target)) return undefined;
  return {
    kind: 'in-block',
    isCertain: false,
    at: code,
    message:
      'Backticks keep this file from being imported. Remove them to load it, or remove the "@" if it is only a pointer.',
    fix: unsafe(replace(file, code, file.text.slice(span.start, span.end))),
  };
}

export function blockFault(
  file: SourceFile,
  mention: Mention,
  block: Block,
): ImportFault | undefined {
  const { text } = file;
  const lead = text.slice(block.span.start, mention.span.start);
  const unclosed = unclosedKind(text, block);
  // What comes before the first blank line was meant to be in the block.
  if (unclosed && /\n[ \t\r]*\n/.test(lead)) {
    return {
      kind: 'after-unclosed',
      isCertain: isSurelyMeant(text, mention.span, mention.target),
      // A block that does end may be a sample with another one nested in it.
      severity: runsToEnd(text, block) ? undefined : 'warning',
      at: openingLine(text, block),
      message: `This ${unclosed} is not closed, so it swallows the import of ${quote(mention.written)} below. Close it.`,
    };
  }
  if (block.kind !== 'html') return codeBlockFault(file, mention, block);
  return isCommentedOut(lead) ? undefined : htmlFault(file, mention, lead);
}

function htmlFault(
  file: SourceFile,
  { span, target }: Mention,
  lead: string,
): ImportFault | undefined {
  if (SHOWS_TEXT.test(lead)) return undefined;
  const line = lineAround(file.text, span.start);
  const canBeSetOff = /^ {0,3}[^\s<]/.test(file.text.slice(line.start, line.end));
  return {
    kind: 'in-block',
    isCertain: isSurelyMeant(file.text, span, target),
    at: span,
    message:
      'This imports nothing: from a tag to the next blank line, the text counts as HTML. Put a blank line between the tag and the import.',
    fix: canBeSetOff ? replace(file, spanAt(line.start), lineEndOf(file.text)) : undefined,
  };
}

function codeBlockFault(
  { text }: SourceFile,
  { span, target }: Mention,
  block: Block,
): ImportFault | undefined {
  const isFence = block.kind === 'fence';
  const lines = text.slice(block.span.start, block.span.end).split('\n');
  // A fence that holds anything but imports is a sample.
  const isSample = isFence && !lines.every((line) => /^\s*($|@|```|~~~)/.test(line));
  if (isSample || !isDocument(target) || (isFence && !standsAlone(text, span))) return undefined;
  return {
    kind: 'in-block',
    isCertain: false,
    at: span,
    message: isFence
      ? 'Nothing is imported from a code fence. Move the line out of it to load the file.'
      : 'The indentation makes this line code, and nothing is imported from code. Unindent it to load the file.',
  };
}
