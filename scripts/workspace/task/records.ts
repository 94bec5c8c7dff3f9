// A task is stored as what happened to it, in a ledger of its own, so that no writer undoes another.
import { Ledger } from '../state/ledger.ts';

export interface Brief {
  outcome: string;
  /** Each can be checked, and a reviewer quotes each. */
  criteria: string[];
  outOfScope: string[];
}

export const VERDICTS = ['PASS', 'FAIL', 'REVISE'] as const;

export interface Verdict {
  verdict: (typeof VERDICTS)[number];
  /** One given by hand was checked against nothing. */
  source: 'reviewer' | 'hand';
  summary?: string;
  risk?: string;
  /** Unmet criteria and findings, a line each. */
  objections: string[];
}

/** The work tree when the task began. */
export interface Baseline {
  /** Undefined before the first commit. */
  commit?: string;
  /** What the uncommitted files held, by their paths from the root. */
  pending: Record<string, string>;
}

/** `work` stands for what the changed files held at the time. */
export type TaskEvent =
  | { kind: 'start'; root: string; brief: Brief; baseline?: Baseline }
  | { kind: 'claim'; sessionId: string }
  | { kind: 'revise'; brief: Brief }
  | { kind: 'note'; section: string; text: string }
  | { kind: 'question'; text: string; work: string }
  | ({ kind: 'verdict'; work: string } & Verdict)
  /** The user wants the work to go on, with a new allowance of rounds. */
  | { kind: 'resume' }
  | { kind: 'end'; outcome: 'done' | 'abandoned'; reason?: string };

export type TaskRecord = TaskEvent & { at: string };

const SUBJECT = 'task';

export function taskRecords(id: string): TaskRecord[] {
  return new Ledger<TaskRecord>(id, SUBJECT).read();
}

export function recordOnTask(id: string, event: TaskEvent): void {
  new Ledger<TaskRecord>(id, SUBJECT).append({ at: new Date().toISOString(), ...event });
}

/** The most recently changed first. */
export function taskIds(): string[] {
  return Ledger.all(SUBJECT).map(({ sessionId: id }) => id);
}
