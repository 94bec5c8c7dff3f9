import { stripVTControlCharacters } from 'node:util';
import { maskFor } from '../../secrets/mask.ts';

const MAX_DIGEST = 2000;

export function digestOf(output: string): string {
  const text = stripVTControlCharacters(output).trim();
  return maskFor([])(text.slice(-10 * MAX_DIGEST)).slice(-MAX_DIGEST);
}
