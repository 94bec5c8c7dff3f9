// What can be done to a task.
import { randomBytes } from 'node:crypto';
import { claimTask, taskRoot, type Caller } from '../workspace/task/open-task.ts';
import { taskOwners } from '../workspace/task/owners.ts';
import { recordOnTask, type Brief, type TaskVerdict } from '../workspace/task/records.ts';
import type { Task } from '../workspace/task/task.ts';
import { baselineAt, workOn } from '../workspace/task/work.ts';
import { checkedBrief } from './brief.ts';
import { storableLine } from './storable.ts';

/** Returns its id. */
export function startTask({ cwd, sessionId }: Caller, written: Brief): string {
  const brief = checkedBrief(written);
  const id = randomBytes(4).toString('hex');
  const root = taskRoot(cwd);
  recordOnTask(id, { kind: 'start', root, brief, baseline: baselineAt(root) });
  if (sessionId === undefined) taskOwners.write(root, { id });
  else claimTask({ id, sessionId: undefined }, sessionId);
  return id;
}

export function reviseBrief({ id, brief }: Task, changes: Partial<Brief>): void {
  const revised = checkedBrief({
    outcome: changes.outcome ?? brief.outcome,
    criteria: changes.criteria ?? brief.criteria,
    outOfScope: changes.outOfScope ?? brief.outOfScope,
  });
  // Otherwise saying the same again would make a PASS stale.
  if (JSON.stringify(revised) !== JSON.stringify(brief))
    recordOnTask(id, { kind: 'revise', brief: revised });
}

export function askUser(task: Task, question: string): void {
  const work = workOn(task).stamp;
  recordOnTask(task.id, { kind: 'question', text: storableLine(question), work });
}

export function recordVerdict(task: Task, given: TaskVerdict): void {
  recordOnTask(task.id, {
    kind: 'verdict',
    work: workOn(task).stamp,
    ...given,
    summary: storableLine(given.summary),
    risk: given.risk && storableLine(given.risk),
    criteria: given.criteria.map(({ criterion, met, evidence }) => ({
      criterion: storableLine(criterion),
      met,
      evidence: storableLine(evidence),
    })),
    findings: given.findings.map((finding) => ({
      ...finding,
      message: storableLine(finding.message),
    })),
  });
}

export function resumeTask({ id }: Task): void {
  recordOnTask(id, { kind: 'resume' });
}

export function endTask({ id }: Task, outcome: 'done' | 'abandoned', reason?: string): void {
  recordOnTask(id, { kind: 'end', outcome, reason: reason && storableLine(reason) });
}
