/** One reason for which Claude should not stop yet. */
export interface Problem {
  kind: 'check' | 'tests' | 'docs' | 'task' | 'brief';
  /** Tells it from the others of its kind: a hash of a command, a path from the root, or a task's id. */
  subject: string;
  /** Stands for what its files hold. A problem that was let go rests until this changes. */
  state: string;
  /** Stands for how it fails, and stays the same while an attempt makes no headway. */
  symptom: string;
  /** One line. */
  title: string;
  /** A check's output, the marker's text, or a task's brief and next step. */
  detail: string | undefined;
  /** The tests or docs that a file already has, from the root. */
  related: string[];
}

export type ProblemState = Pick<Problem, 'kind' | 'subject' | 'state'>;

export function isAbout(a: Omit<ProblemState, 'state'>, b: Omit<ProblemState, 'state'>): boolean {
  return a.kind === b.kind && a.subject === b.subject;
}
