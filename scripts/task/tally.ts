import { ofKind, tasksAround } from '../workspace/task/task.ts';
import { OUTCOMES } from '../workspace/task/verdict.ts';

/** Part of the JSON of `claire status`. */
export interface Tally {
  open: { id: string; outcome: string }[];
  done: number;
  abandoned: number;
  /** Each verdict ends one. */
  rounds: number;
  verdicts: Record<string, number>;
}

/** Over the project's tasks that are still stored, whoever started them. */
export function tallyOf(folder: string): Tally {
  const tasks = tasksAround(folder);
  const given = tasks.flatMap(({ records }) => ofKind(records, 'verdict'));
  const endedAs = (outcome: string): number =>
    tasks.filter(({ end }) => end?.outcome === outcome).length;
  return {
    open: tasks.filter(({ end }) => !end).map(({ id, brief }) => ({ id, outcome: brief.outcome })),
    done: endedAs('done'),
    abandoned: endedAs('abandoned'),
    rounds: given.length,
    verdicts: Object.fromEntries(
      OUTCOMES.map((outcome) => [
        outcome,
        given.filter(({ verdict }) => verdict === outcome).length,
      ]),
    ),
  };
}
