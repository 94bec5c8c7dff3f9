import { maskFor } from '../secrets/mask.ts';
import { printable } from '../syntax/terminal.ts';

const MAX_LENGTH = 2000;

/** Room for a credential that straddles the cut to be known and masked. */
const MARGIN = 8000;

/** The start of a text that someone else wrote, fit to store and to show. */
export function excerptOf(text: string): string {
  const masked = maskFor([])(text.slice(0, MAX_LENGTH + MARGIN)).trim();
  const lines = masked.slice(0, MAX_LENGTH).split(/\r?\n/).map(printable);
  return lines.join('\n') + (masked.length > MAX_LENGTH ? '…' : '');
}
