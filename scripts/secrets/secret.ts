import type { Span } from '../syntax/span.ts';

/**
 * Surest first. `certain`: it has the shape that only a credential has. `likely`: it looks random
 * and stands where a credential would. `possible`: any other literal in such a place.
 */
export const CERTAINTIES = ['certain', 'likely', 'possible'] as const;
export type Certainty = (typeof CERTAINTIES)[number];

/** It does not hold the value, so that it is safe to print. */
export interface Secret {
  span: Span;
  /** A noun phrase: "a GitHub token". */
  kind: string;
  certainty: Certainty;
}
