import type * as Crypto from 'node:crypto';
import type { Finding } from './finding.ts';

/** Tells findings of one rule in one file apart by the text at fault, so that lines may move. */
export function fingerprintOf({ excerpt, column }: Finding): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load, and a clean write has no findings
  const { createHash } = require('node:crypto') as typeof Crypto;
  const faulty = excerpt?.text.slice(column - 1, column - 1 + excerpt.width) ?? '';
  return createHash('sha256').update(faulty.trim()).digest('hex').slice(0, 12);
}
