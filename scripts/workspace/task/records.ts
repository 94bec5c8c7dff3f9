// A task is stored as what happened to it, in a ledger of its own, so that no writer undoes another.
import { Ledger } from '../state/ledger.ts';
import type { Verdict } from './verdict.ts';

export interface Brief {
  outcome: string;
  /** Each can be checked, and a reviewer quotes each. */
  criteria: string[];
  outOfScope: string[];
}

/** A reviewer's verdict, or one given by hand, which was checked against nothing. */
export type TaskVerdict = Verdict & { source: 'reviewer' | 'hand' };

/** The work tree when the task began. */
export interface Baseline {
  /** Undefined before the first commit. */
  commit?: string;
  /** What the uncommitted files held, by their paths from the root. */
  pending: Record<string, string>;
}

/** `work` stands for what the changed files held at the time. */
type TaskEvent =
  | { kind: 'start'; root: string; brief: Brief; baseline?: Baseline }
  | { kind: 'claim'; sessionId: string }
  | { kind: 'revise'; brief: Brief }
  | { kind: 'note'; section: string; text: string; replaces: boolean }
  | { kind: 'question'; text: string; work: string }
  | ({ kind: 'verdict'; work: string } & TaskVerdict)
  /** The user wants the work to go on. If the rounds were used up, they start anew. */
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
