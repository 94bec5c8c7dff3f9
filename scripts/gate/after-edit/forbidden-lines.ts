// Shows where forbidden text stands.
import { MASK_MARGIN, maskFor, valuesOf, type Mask } from '../../secrets/mask.ts';
import { count } from '../../syntax/phrases.ts';
import { printable } from '../../syntax/terminal.ts';
import { Disk } from '../../workspace/disk.ts';
import type { Match } from './pairing.ts';
import type { Revision } from './revision.ts';

const MAX_LISTED = 5;
/** What is shown of a long line, around the start of the match. */
const SHOWN = { before: 60, after: 140 };

export function forbiddenLines(
  matches: readonly Match[],
  revision: Revision,
  file: string,
): string[] {
  const byLine = [...new Map(matches.map((match) => [match.line, match])).values()];
  const mask = maskFor(valuesOf(revision.after));
  const current = revision.isCell ? [] : (new Disk().text(file)?.text.split('\n') ?? []);
  const listed = byLine.slice(0, MAX_LISTED).map((match) => {
    const place = `line ${lineNow(match, current)}${revision.isCell ? ' of the cell' : ''}`;
    return `  ${place}: ${excerptOf(match, mask)}`;
  });
  const more = byLine.length - listed.length;
  return more > 0 ? [...listed, `  and ${count(more, 'more line')}`] : listed;
}

/** A formatter may have moved the line since, and changed it too. */
function lineNow({ line, lineText, text }: Match, current: readonly string[]): number {
  const nearest = (fits: (candidate: string) => boolean): number | undefined =>
    current
      .flatMap((candidate, index) => (fits(candidate) ? index + 1 : []))
      .sort((a, b) => Math.abs(a - line) - Math.abs(b - line))[0];
  const written = lineText.trim();
  return (
    nearest((candidate) => candidate.trim() === written) ??
    nearest((candidate) => candidate.includes(written)) ??
    nearest((candidate) => candidate.includes(text)) ??
    line
  );
}

function excerptOf({ lineText, offset }: Match, mask: Mask): string {
  const start = Math.max(0, offset - SHOWN.before);
  const end = offset + SHOWN.after;
  const from = Math.max(0, start - MASK_MARGIN);
  const shown = mask(lineText.slice(from, end + MASK_MARGIN)).slice(start - from, end - from);
  return `${start > 0 ? '…' : ''}${printable(shown.trim())}${end < lineText.length ? '…' : ''}`;
}
