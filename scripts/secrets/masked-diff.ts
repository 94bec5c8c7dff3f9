// A change of a file as it may be shown: a unified diff without credentials or control characters.
import { formatPatch, OMIT_HEADERS, structuredPatch } from 'diff';
import type { DecodedText } from '../syntax/encoding.ts';
import { printable } from '../syntax/terminal.ts';
import { maskFor, valuesOf } from './mask.ts';

/** The lines of the diff. Without `before`, the file is new. */
export function maskedDiff(
  name: string,
  { before, after }: { before: DecodedText | undefined; after: DecodedText },
): string[] {
  const old = before?.text ?? '';
  const patch = structuredPatch(name, name, old, after.text, '', '', { context: 2 });
  const hunks = formatPatch(patch, OMIT_HEADERS).replace(/\n$/, '').split(/\r?\n/);
  const mask = maskFor([...valuesOf(old), ...valuesOf(after.text)]);
  // Tabs are harmless, and patch tools need them.
  const shown = hunks.map((line) => mask(line).split('\t').map(printable).join('\t'));
  return [before ? `--- a/${name}` : '--- /dev/null', `+++ b/${name}`, ...shown];
}
