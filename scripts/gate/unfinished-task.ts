import { quote } from '../syntax/phrases.ts';
import { printable } from '../syntax/terminal.ts';
import type { Settings } from '../workspace/config/settings.ts';
import { nextStep, standingOf, waitsForUser } from '../workspace/task/standing.ts';
import { ofKind, type Task } from '../workspace/task/task.ts';
import { workOn } from '../workspace/task/work.ts';
import { excerptOf } from './excerpt.ts';
import type { Problem } from './problem.ts';

const WAYS_OUT =
  'To wait for the user, run `claire task ask "<question>"` and stop. If they have dropped the task, run `claire task abandon`.';

/** An open task is a problem while the next move is Claude's. */
export function unfinishedTask(task: Task | undefined, settings: Settings): Problem[] {
  if (!task) return [];
  const work = workOn(task);
  const standing = standingOf(task, work, settings.task.maxRounds);
  if (waitsForUser(standing)) return [];
  const round = String(ofKind(task.records, 'verdict').length);
  const criteria = task.brief.criteria.map((criterion) => `- ${criterion}`);
  return [
    {
      kind: 'brief',
      subject: task.id,
      state: `${round} ${work.stamp}`,
      // Only a verdict shows headway.
      symptom: round,
      title: printable(`the task ${quote(task.brief.outcome)} is not done`),
      detail: [excerptOf(criteria.join('\n')), nextStep(task, standing.phase), WAYS_OUT].join('\n'),
      related: [],
    },
  ];
}
