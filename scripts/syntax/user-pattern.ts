// Regular expressions that come from a user's file, and so may be malformed or never finish.
import { runInNewContext } from 'node:vm';

/** The expression, or the reason why it is none. */
export function compilePattern(source: string): RegExp | string {
  try {
    return new RegExp(source);
  } catch (error) {
    return String(error).split(': ').at(-1) ?? '';
  }
}

/** The texts that match, or undefined when time runs out. */
export function matchingWithin(
  pattern: RegExp,
  texts: readonly string[],
  timeout: number,
): Set<string> | undefined {
  return searchWithin(timeout, () => new Set(texts.filter((text) => pattern.test(text))));
}

/** What `search` returns, or undefined when time runs out. Only `vm` can interrupt a match. */
export function searchWithin<Found>(timeout: number, search: () => Found): Found | undefined {
  try {
    return runInNewContext('search()', { search }, { timeout }) as Found;
  } catch {
    return undefined;
  }
}
