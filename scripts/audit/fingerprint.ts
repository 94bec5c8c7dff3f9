import { createHash } from 'node:crypto';
import type { Finding } from './finding.ts';

/** Tells findings of one rule in one file apart by the text at fault, so that lines may move. */
export function fingerprintOf({ excerpt, column }: Finding): string {
  const faulty = excerpt?.text.slice(column - 1, column - 1 + excerpt.width) ?? '';
  return createHash('sha256').update(faulty.trim()).digest('hex').slice(0, 12);
}
