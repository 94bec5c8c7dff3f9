import { displayWidth, visible } from '../../syntax/terminal.ts';
import type { Finding } from '../finding.ts';

const MAX_LENGTH = 110;
const LEAD = 30;

/** The source line, cut to fit around the fault, and the carets that go under it. */
export function excerptOf({
  excerpt,
  column,
}: Finding): { line: string; carets: string } | undefined {
  if (!excerpt || excerpt.text.trim() === '') return undefined;
  const { text, width } = excerpt;
  const at = column - 1;
  const from = at < MAX_LENGTH - LEAD || text.length <= MAX_LENGTH ? 0 : at - LEAD;
  const to = from + MAX_LENGTH;
  const before = (from > 0 ? '…' : '') + visible(text.slice(from, at));
  const faulty = visible(text.slice(at, Math.min(at + width, to)));
  return {
    line: before + visible(text.slice(at, to)) + (to < text.length ? '…' : ''),
    carets: ' '.repeat(displayWidth(before)) + '^'.repeat(Math.max(displayWidth(faulty), 1)),
  };
}
