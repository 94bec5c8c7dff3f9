// A change of a file as it may be shown: a unified diff without credentials or control characters.
import { formatPatch, OMIT_HEADERS, structuredPatch } from 'diff';
import type { DecodedText } from '../syntax/encoding.ts';
import { visible } from '../syntax/terminal.ts';
import { maskFor, valuesOf } from './mask.ts';

/** The lines of the diff. Without `before`, the file is new; without `after`, it is deleted. */
export function maskedDiff(
  name: string,
  { before, after }: Record<'before' | 'after', DecodedText | undefined>,
): string[] {
  const [old, next] = [before?.text ?? '', after?.text ?? ''];
  const values = [...valuesOf(old), ...valuesOf(next)];
  // Beside one credential may stand another, which the scanner does not know.
  const context = values.length > 0 ? 0 : 2;
  const patch = structuredPatch(name, name, old, next, '', '', { context });
  const hunks = formatPatch(patch, OMIT_HEADERS)
    .replace(/\r?\n$/, '')
    .split(/\r?\n/);
  const mask = maskFor(values);
  // Tabs are harmless, and patch tools need them.
  const shown = hunks.map((line) => mask(line).split('\t').map(visible).join('\t'));
  return [
    before ? `--- a/${name}` : '--- /dev/null',
    after ? `+++ b/${name}` : '+++ /dev/null',
    ...shown,
  ];
}
