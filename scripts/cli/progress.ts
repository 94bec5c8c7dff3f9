// One line on stderr while a slow command works, only on a terminal. The first output erases it.
import { printable } from '../syntax/terminal.ts';
import type { Ticker } from './ticker.ts';

const USUAL_COLUMNS = 80;

let ticker: Ticker | undefined;

export async function startProgress(title: string): Promise<void> {
  const { isTTY, fd, columns } = process.stderr;
  if (!isTTY || process.env.TERM === 'dumb') return;
  const { startTicker } = await import('./ticker.ts');
  ticker = startTicker(fd, columns || USUAL_COLUMNS);
  showStep(title);
}

export function showStep(title: string): void {
  ticker?.retitle(printable(title));
}

export function endProgress(): void {
  ticker?.erase();
  ticker = undefined;
}
