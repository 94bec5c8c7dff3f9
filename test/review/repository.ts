import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inProject } from '../support/cli.ts';
import { commitAll } from '../support/git.ts';
import type { Layout } from '../support/layout.ts';

/** `null` deletes a file. */
export type Edits = Record<string, string | null>;

export function edit({ root }: Layout, edits: Edits) {
  for (const [name, text] of Object.entries(edits)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (text === null) rmSync(path);
    else writeFileSync(path, text);
  }
}

/** A repository with one commit on `main`, and uncommitted edits. */
export function withChange<Result>(
  committed: Record<string, string>,
  edits: Edits,
  use: (layout: Layout) => Result | Promise<Result>,
) {
  return inProject({ 'README.md': '# Shop\n', ...committed }, (layout) => {
    commitAll(layout.root);
    edit(layout, edits);
    return use(layout);
  });
}

export function lines(count: number, word = 'step') {
  return Array.from({ length: count }, (_, index) => `${word}(${index + 1});\n`).join('');
}
