// Finds the violations in what linters and compilers print, by the places that they name.
import { stripVTControlCharacters } from 'node:util';

/** The file of the commit that a printed path stands for, if any. */
export type Identify = (printed: string) => string | undefined;

/** What follows the path: `a.py:3`, `a.ts(3,5)`, `In a.sh line 3`. */
const PLACE = /:\d+|\(\d+,\d+\)| line \d+/;
/** ESLint and its like print the path alone, then `  3:5  error ...` for each violation. */
const ROW = /^\s+\d+:\d+\s/;
/** These add to a violation that was listed already. */
const ASIDE = /^\s*(?:at|:::) |:\d+: note: /;
/** A line number with nothing after it, as in the summary that closes TypeScript's output. */
const BARE_PLACE = /^:\d+$/;
const MAX_LINE_LENGTH = 500;

/** For each file, how many different violations the output lists. */
export function countViolations(output: string, identify: Identify): Map<string, number> {
  const found = new Map<string, Set<string>>();
  let heading: string | undefined;
  let previous = '';
  for (const whole of stripVTControlCharacters(output).split(/\r?\n/)) {
    const line = whole.slice(0, MAX_LINE_LENGTH);
    if (/^\S/.test(line)) heading = identify(line.trim());
    const file = ROW.test(line) ? heading : fileNamedIn(line, identify);
    // Ruff and rustc say what is wrong on the line above the place.
    const violation = line.includes('--> ') ? previous + line : line;
    if (file !== undefined) found.set(file, (found.get(file) ?? new Set<string>()).add(violation));
    previous = line;
  }
  return new Map([...found].map(([file, violations]) => [file, violations.size]));
}

/** A runner may put words before the path, and the path may hold spaces. */
function fileNamedIn(line: string, identify: Identify): string | undefined {
  const place = line.search(PLACE);
  if (place === -1 || ASIDE.test(line) || BARE_PLACE.test(line.slice(place))) return undefined;
  const words = line.slice(0, place).split(' ');
  return words
    .map((_, index) => identify(words.slice(index).join(' ')))
    .find((file) => file !== undefined);
}
