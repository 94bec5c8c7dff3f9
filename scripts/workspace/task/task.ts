import { repositoryRoot } from '../git/repository.ts';
import { isWithin } from '../paths.ts';
import { taskIds, taskRecords, type Baseline, type Brief, type TaskRecord } from './records.ts';

export type RecordOf<Kind> = Extract<TaskRecord, { kind: Kind }>;

export interface Task {
  id: string;
  /** The top of the repository, or outside one the folder where it was started. */
  root: string;
  /** The conversation that it belongs to. One that was started in a shell has none at first. */
  sessionId: string | undefined;
  brief: Brief;
  /** Undefined outside a repository. */
  baseline: Baseline | undefined;
  startedAt: string;
  changedAt: string;
  end: RecordOf<'end'> | undefined;
  records: TaskRecord[];
}

export function readTask(id: string): Task | undefined {
  const records = taskRecords(id);
  const [start] = ofKind(records, 'start');
  if (!start) return undefined;
  return {
    id,
    root: start.root,
    sessionId: ofKind(records, 'claim').at(-1)?.sessionId,
    brief: (ofKind(records, 'revise').at(-1) ?? start).brief,
    baseline: start.baseline,
    startedAt: start.at,
    changedAt: (records.at(-1) ?? start).at,
    end: ofKind(records, 'end')[0],
    records,
  };
}

/** Open or ended, the most recently changed first. */
export function tasksAround(folder: string): Task[] {
  return taskIds()
    .flatMap((id) => readTask(id) ?? [])
    .filter(({ root, baseline }) =>
      baseline ? root === repositoryRoot(folder) : isWithin(root, folder),
    );
}

export function ofKind<Kind extends TaskRecord['kind']>(
  records: readonly TaskRecord[],
  kind: Kind,
): RecordOf<Kind>[] {
  return records.filter((record): record is RecordOf<Kind> => record.kind === kind);
}
