import type { ScopedFile } from '../../scripts/review/scope/files.ts';
import { claireInProcess } from '../support/in-process.ts';
import type { Layout } from '../support/layout.ts';

interface Report {
  subject: string;
  rules: string[];
  files: ScopedFile[];
  batches: string[][];
  reviewers: number[][];
}

export const run = (layout: Layout, ...args: string[]) =>
  claireInProcess(layout, 'review', 'scope', ...args);
export const text = async (layout: Layout, ...args: string[]) =>
  (await run(layout, ...args)).stdout;
export const report = async (layout: Layout, ...args: string[]) =>
  JSON.parse(await text(layout, '--format', 'json', ...args)) as Report;
