import type { Span } from '../../syntax/span.ts';

/** `doubtful`: a path or a script, on a page that may well speak of another project. */
export type ClaimKind = 'path' | 'script' | 'package-manager' | 'command' | 'doubtful';

/** What a page says about the repository, and the repository does not bear out. */
export interface StaleClaim {
  kind: ClaimKind;
  at: Span;
  message: string;
  /** The files cannot show that it is out of date, or following it does no harm. */
  isWeak?: boolean | undefined;
}

/** A claim once it is looked up. One that cannot be told either way has no verdict. */
export interface Verdict {
  /** The path or name. However often a page repeats it, it is one piece of evidence. */
  subject: string;
  /** Undefined when the claim holds. */
  fault?: Fault;
}

interface Fault extends Omit<StaleClaim, 'kind'> {
  /** Something much like it exists, which shows that this repository is meant. */
  hasNearMatch: boolean;
}

export function didYouMean(name: string | undefined): string {
  return name === undefined ? '' : ` Did you mean "${name}"?`;
}
