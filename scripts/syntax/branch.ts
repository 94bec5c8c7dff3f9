import { contains, type Span } from './span.ts';

/** A stretch of a program that does not always run. */
export interface Branch {
  /** `otherwise` runs when its tests fail, and `catch` after an exception. */
  kind: 'when' | 'otherwise' | 'loop' | 'catch' | 'function';
  span: Span;
  /** What decides whether it runs. For a `case`: the subject, then each pattern. */
  tests: Span[];
  /** A function's name, where it has one. */
  name?: string | undefined;
}

/** The branches that hold `offset`, innermost first. */
export function branchesAt<Kind extends Branch>(branches: readonly Kind[], offset: number): Kind[] {
  return branches
    .filter(({ span }) => contains(span, offset))
    .sort((a, b) => b.span.start - a.span.start || a.span.end - b.span.end);
}
