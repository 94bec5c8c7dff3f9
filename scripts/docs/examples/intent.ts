// The signs by which an author shows that an example is not meant to be copied as it stands.
import { contains } from '../../syntax/span.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { headingsOf } from '../links/headings.ts';
import { outlineOf } from '../page.ts';
import type { Example } from './examples.ts';

const SIGNS_OF_WRONG = [
  /[❌✗✘✖🚫⛔👎]/u,
  /\b(wrong|bad|invalid|incorrect(ly)?|illegal|broken|breaks?|malformed|not valid)\b/i,
  /\b(mistakes?|pitfalls?|anti-?patterns?|pseudo\w*)\b/i,
  /\b(syntax|parse|parsing|(causes?|gives?|produces?|results? in) an) error/i,
  /\b(will|would|this) fails?\b|(not|n't) (work|parse)\b|(don't|do not|never) (do|write)\b/i,
  /\b(don't|avoid|problem)\W{0,3}$/im,
];
const COMMENT = /(?:^|\s)(?:#|\/\/|\/\*).*/gm;
const QUOTED = /"(?:[^"\\\n]|\\.)*(?:"|\\?$)/gm;
const ELLIPSIS = /\.\.\.|…/;
const TEMPLATE = /(?<!\$)\{\{|\{%|<%|--8<--|\{!/;
const DIFF = /^\+\s|\[!code (--|\+\+)/m;
const SENTENCE = /^(?!```)[\w`](?:[^:\n]|\n(?=\w))*?[.!](?=\s)/;
const LEAD_IN_LINES = 2;
const LEAD_IN_LENGTH = 400;

/** The code with each text in double quotes emptied, so that only its structure is left. */
export function withoutStrings(code: string): string {
  return code.replace(QUOTED, '""');
}

/** Parts are left out, or filled in by a program, or it shows a change. */
export function isSketch(code: string): boolean {
  const structure = withoutStrings(code);
  return [ELLIPSIS, TEMPLATE, DIFF].some((sign) => sign.test(structure));
}

/** What the page says about an example: its heading, the lines above it and its fence. */
export function captionOf(file: SourceFile, { opening }: Example): string {
  const { start } = opening.span;
  const heading = headingsOf(file).findLast(({ span }) => span.start < start);
  const above = file.text
    .slice(Math.max(0, start - LEAD_IN_LENGTH), start)
    .split(/```|~~~/)
    .at(-1);
  const lines = (above ?? '').split('\n').filter((line) => /[^\s>]/.test(line));
  return [heading?.text, ...lines.slice(-LEAD_IN_LINES), opening.info].join('\n');
}

export function isMarkedWrong(file: SourceFile, example: Example): boolean {
  const comments = withoutStrings(example.code).match(COMMENT) ?? [];
  const remarks = [captionOf(file, example), afterwordOf(file, example), ...comments].join('\n');
  return SIGNS_OF_WRONG.some((sign) => sign.test(remarks));
}

/** The sentence that follows an example. A label or a heading belongs to the next one. */
function afterwordOf({ text }: SourceFile, { closing }: Example): string {
  const below = text.slice(closing.span.end, closing.span.end + LEAD_IN_LENGTH).trimStart();
  return SENTENCE.exec(below)?.[0] ?? '';
}

export function isCommentedOut(file: SourceFile, { opening }: Example): boolean {
  const block = outlineOf(file).blocks.find(({ span }) => contains(span, opening.span.start));
  return block?.kind === 'html' && file.text.startsWith('<!--', block.span.start);
}
