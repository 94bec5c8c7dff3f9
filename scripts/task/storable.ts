import { maskFor } from '../secrets/mask.ts';
import { printable } from '../syntax/terminal.ts';

/** Whatever a task stores is shown again, so it holds no credential and nothing that acts on a terminal. */
export function storable(text: string): string {
  return maskFor([])(text).trim().split(/\r?\n/).map(printable).join('\n');
}

export function storableLine(text: string): string {
  return storable(text).replace(/\s+/g, ' ');
}
