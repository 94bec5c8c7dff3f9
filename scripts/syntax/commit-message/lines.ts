// A commit message as git will store it.
import { linesFrom, type Line } from '../span.ts';

const SCISSORS = '------------------------ >8 ------------------------';
const TRAILER = /^([A-Za-z\d][A-Za-z\d-]*|BREAKING CHANGE)[ \t]*:\s*\S/;
const CHERRY_PICK_NOTE = '(cherry picked from commit ';

/** Without comments, trailing space, blank lines at either end, and all below the scissors. */
export function storedLines(text: string, commentPrefix: string | undefined): Line[] {
  const lines: Line[] = [];
  for (const line of linesFrom(text, 0)) {
    if (commentPrefix !== undefined && line.text.startsWith(commentPrefix)) {
      if (line.text === `${commentPrefix} ${SCISSORS}`) break;
      continue;
    }
    const kept = line.text.trimEnd();
    if (kept !== '' || lines.length > 0)
      lines.push({ text: kept, start: line.start, end: line.start + kept.length });
  }
  return lines.slice(0, lines.findLastIndex((line) => line.text !== '') + 1);
}

export function trailerName({ text }: Line): string | undefined {
  return TRAILER.exec(text)?.[1];
}

/** The trailers among the lines below the subject. Git looks in the last paragraph alone. */
export function trailersOf(body: readonly Line[]): Line[] {
  const blank = body.findLastIndex(({ text }) => text === '');
  if (blank === -1) return [];
  const entries = body.slice(blank + 1).filter(({ text }) => !/^\s/.test(text));
  const trailers = entries.filter((line) => trailerName(line) !== undefined);
  // Git puts up with some prose beside a line that it writes itself.
  const hasOwnLine = entries.some(
    ({ text }) => text.startsWith('Signed-off-by: ') || text.startsWith(CHERRY_PICK_NOTE),
  );
  return trailers.length >= entries.length * (hasOwnLine ? 0.25 : 1) ? trailers : [];
}

/** In characters, of which one may take two UTF-16 units. */
export function lengthOf(text: string): number {
  return Array.from(text).length;
}
