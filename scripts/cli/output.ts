import { maskFor } from '../secrets/mask.ts';
import { jsonText, printable } from '../syntax/terminal.ts';
import { faultOf } from '../workspace/system-fault.ts';
import { endProgress } from './progress.ts';

export function print(text: string): void {
  endProgress();
  process.stdout.write(text);
}

export function printJson(value: unknown): void {
  print(jsonText(value));
}

/** One line on stderr, which leaves a report on stdout whole. */
export function notify(message: string): void {
  endProgress();
  process.stderr.write(`claire: ${printable(message)}\n`);
}

export function useColour(): boolean {
  return process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

/** An error from a library may quote the text that it choked on. */
export function causeOf(error: unknown): string {
  return maskFor([])(faultOf(error).cause);
}

export function clearScreen(): void {
  if (process.stdout.isTTY) console.clear();
}

/** `2026-01-31 14:05`, by the user's own clock. */
export function localTime(iso: string): string {
  const time = new Date(iso);
  const shifted = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 16).replace('T', ' ');
}
