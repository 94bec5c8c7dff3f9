import type { Finding } from '../../audit/finding.ts';

/** A request that is understood, and not carried out. Nothing has been written. */
export class Refusal extends Error {
  readonly findings: Finding[];

  constructor(reason: string, findings: Finding[] = []) {
    super(reason);
    this.findings = findings;
  }
}
