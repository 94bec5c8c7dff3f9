import type { Command } from '../command.ts';

/** Each is loaded on demand, so that none pays for the others at start-up. */
export const COMMANDS: ReadonlyMap<string, () => Promise<{ default: Command }>> = new Map([
  ['audit', () => import('./audit/index.ts')],
  ['check-docs', () => import('./check-docs.ts')],
  ['explain', () => import('./explain.ts')],
  ['fetch-docs', () => import('./fetch-docs.ts')],
  ['reference', () => import('./reference.ts')],
  ['new', () => import('./new/index.ts')],
  ['route', () => import('./route.ts')],
  ['init', () => import('./init/index.ts')],
  ['trust', () => import('./trust.ts')],
  ['status', () => import('./status/index.ts')],
  ['secrets scan', () => import('./secrets/scan.ts')],
  ['secrets extract', () => import('./secrets/extract.ts')],
  ['hooks try', () => import('./hooks/try.ts')],
  ['probe', () => import('./probe/index.ts')],
  ['context', () => import('./context/index.ts')],
  ['gate waive', () => import('./gate/waive.ts')],
  ['gate reviews', () => import('./gate/reviews.ts')],
  ['memory init', () => import('./memory/init.ts')],
  ['memory move', () => import('./memory/move.ts')],
  ['memory add', () => import('./memory/add.ts')],
  ['hooks list', () => import('./hooks/list.ts')],
  ['hooks add', () => import('./hooks/add.ts')],
  ['hooks remove', () => import('./hooks/remove.ts')],
  ['memory optimize', () => import('./memory/optimize.ts')],
]);
