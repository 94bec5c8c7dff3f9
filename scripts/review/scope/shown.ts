import { join } from 'node:path';
import { maskFor, valuesOf } from '../../secrets/mask.ts';
import { printable } from '../../syntax/terminal.ts';
import { Disk } from '../../workspace/disk.ts';
import { textBefore, type Baseline } from '../baseline.ts';
import { MAX_LINE, type Excerpt } from './batches.ts';

/** A batch that is fit to print: credentials hidden, and long lines cut. */
export function shownBatch(batch: readonly Excerpt[], baseline: Baseline): Excerpt[] {
  const { root } = baseline;
  const disk = new Disk(root);
  return batch.map((excerpt) => {
    const { file, diff } = excerpt;
    if (diff.length === 0) return excerpt;
    // A hunk may hold the middle of a key, which only the whole file gives away.
    const now = disk.text(join(root, file.path))?.text;
    const before = textBefore(baseline, file.from ?? file.path);
    const mask = maskFor([now, before].flatMap((text) => valuesOf(text ?? '')));
    return {
      ...excerpt,
      diff: diff.map((line) => ({ ...line, text: cut(printable(mask(line.text))) })),
    };
  });
}

function cut(text: string): string {
  return text.length > MAX_LINE ? `${text.slice(0, MAX_LINE - 1)}…` : text;
}
