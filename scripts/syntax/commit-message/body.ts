import { spanAt, type Line } from '../span.ts';
import type { Convention, MessageFault } from './convention.ts';
import { lengthOf, trailerName } from './lines.ts';
import type { Subject } from './subject.ts';

const BREAKING_FOOTER = /^BREAKING[ -]CHANGE:(?: |$)/;
/** Conventional Commits has this form of footer too, which git does not take for a trailer. */
const REFERENCE = /^[A-Za-z][\w-]* #\d/;
const FENCE = /^\s*(?:```|~~~)/;
/** Code, output and quotations, which wrapping would falsify. */
const VERBATIM = /^(?: {4}|\t|>)/;

/** `body` is all below the subject. */
export function* layoutFaults(
  body: readonly Line[],
  { maxBodyLineLength: limit, requireBlankLine }: Convention,
): Generator<MessageFault> {
  const [second] = body;
  if (requireBlankLine && second && second.text !== '') {
    const message = 'Leave a blank line after the subject, or git takes this line as part of it.';
    yield { rule: 'body-separation', span: second, message };
  }
  for (const line of proseOf(body)) {
    if (!needsWrapping(line.text, limit)) continue;
    const message = `This line has ${lengthOf(line.text)} characters. Wrap the body at ${limit}.`;
    yield { rule: 'body-line-length', span: line, message };
  }
}

export function* breakingFaults(subject: Subject, body: readonly Line[]): Generator<MessageFault> {
  const hasFooter = body.some(({ text }) => BREAKING_FOOTER.test(text));
  if (subject.mark && !hasFooter) {
    const message = 'A "!" needs a footer that says what breaks: "BREAKING CHANGE: ...".';
    yield { rule: 'breaking-footer-missing', span: subject.mark, message };
  }
  if (!subject.mark && hasFooter) {
    const message = 'A "BREAKING CHANGE:" footer needs a "!" before the colon of the subject.';
    const colon = subject.description.start - ': '.length;
    yield { rule: 'breaking-mark-missing', span: spanAt(colon, 1), message };
  }
}

function* proseOf(body: readonly Line[]): Generator<Line> {
  const footers = footersStart(body);
  let isFenced = false;
  for (const [index, line] of body.entries()) {
    if (FENCE.test(line.text)) isFenced = !isFenced;
    const isAmongFooters = index >= footers && isFooter(line);
    if (!isFenced && !isAmongFooters && !VERBATIM.test(line.text)) yield line;
  }
}

function isFooter(line: Line): boolean {
  return trailerName(line) !== undefined || REFERENCE.test(line.text);
}

/** The footers are the closing paragraphs that each open with one. */
function footersStart(body: readonly Line[]): number {
  const opensParagraph = (line: Line, index: number): boolean =>
    line.text !== '' && body[index - 1]?.text === '';
  const lastProse = body.findLastIndex(
    (line, index) => opensParagraph(line, index) && !isFooter(line),
  );
  const start = body.findIndex((line, index) => index > lastProse && opensParagraph(line, index));
  return start === -1 ? body.length : start;
}

/** A URL, or a word as long as the line may be, cannot be broken and so does not count. */
function needsWrapping(text: string, limit: number): boolean {
  if (lengthOf(text) <= limit) return false;
  const words = text.replace(/^\s*(?:[-*+]|\d+\.) /, '').split(' ');
  const breakable = words.filter((word) => !word.includes('://') && lengthOf(word) < limit);
  if (breakable.length < words.length) return lengthOf(breakable.join(' ')) > limit;
  return words.length > 1;
}
