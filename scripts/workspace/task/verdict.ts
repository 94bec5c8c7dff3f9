// A reviewer's answer, as `claire review check` accepts it and a task keeps it.

/** FAIL: the delivery is wrong. REVISE: the plan is. */
export const OUTCOMES = ['PASS', 'FAIL', 'REVISE'] as const;
export const REVIEW_SEVERITIES = ['blocking', 'warning', 'suggestion'] as const;

export interface Verdict {
  verdict: (typeof OUTCOMES)[number];
  summary: string;
  /** What could still go wrong, and what was not verified. */
  risk?: string;
  /** Empty without a brief. */
  criteria: Judgement[];
  findings: Remark[];
}

interface Judgement {
  criterion: string;
  met: boolean;
  evidence: string;
}

export interface Remark {
  /** From the top of the work tree, with `/`. */
  file: string;
  /** Left out only for a file that has no lines. */
  line?: number;
  /** Whether the line is counted in the file as it was before the change. */
  old?: boolean;
  severity: (typeof REVIEW_SEVERITIES)[number];
  message: string;
}
