import { splitPatterns } from '../../../host/path-patterns.ts';
import { PATTERN_FAULTS, STRING_FAULTS, type PatternFault } from './pattern-faults.ts';

export interface Diagnosis {
  cause: string;
  /** The whole string, with every fault mended. Undefined where that cannot be done. */
  mended: string | undefined;
  guesses: boolean;
}

/** What is wrong with one string of a `paths` value. */
export function diagnose(text: string): Diagnosis | undefined {
  const faults: PatternFault[] = [];
  // The first round may only uncover the patterns, in brackets or between spaces.
  const mended = mendAll(mendAll(text, faults), faults);
  const [first] = faults;
  if (!first) return undefined;
  const remaining: PatternFault[] = [];
  mendAll(mended, remaining);
  return {
    cause: first.cause,
    mended: remaining.length === 0 ? mended : undefined,
    guesses: faults.some(({ guesses }) => guesses),
  };
}

function mendAll(text: string, found: PatternFault[]): string {
  return splitPatterns(mendFirst(STRING_FAULTS, text.trim(), found))
    .map((pattern) =>
      pattern.startsWith('!') ? pattern : mendFirst(PATTERN_FAULTS, pattern, found),
    )
    .join(', ');
}

/** Mends the first fault only, since mending it may change what the others mean. */
function mendFirst(faults: PatternFault[], pattern: string, found: PatternFault[]): string {
  const fault = faults.find(({ isIn }) => isIn(pattern));
  if (fault) found.push(fault);
  return fault?.mend?.(pattern) ?? pattern;
}
