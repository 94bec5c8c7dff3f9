import ignore from 'ignore';
import { expandBraces } from '../host/path-patterns.ts';
import { isWithin, portablePath } from './paths.ts';

/** A test for absolute paths against patterns written as in a `.gitignore` that lies in `base`. */
export function pathMatcher(base: string, patterns: readonly string[]): (path: string) => boolean {
  // People write `./src`, `src\api` and `*.{js,ts}`; git would match none of them.
  const written = patterns
    .flatMap((pattern) => (pattern.includes(',') ? [pattern, ...expandBraces(pattern)] : pattern))
    .map((pattern) => pattern.replace(/\\(?=[\w.*])/g, '/').replace(/^(!?)\.\//, '$1/'));
  const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(written);
  return (path) =>
    path !== base && isWithin(base, path) && matcher.ignores(portablePath(base, path));
}

/** The pattern that matches this path from the base, and no other. */
export function patternFor(path: string): string {
  const escaped = path.replace(/[[\]]|^[!#]/g, '\\$&');
  return path.includes('/') ? escaped : `/${escaped}`;
}
