import { existsSync } from 'node:fs';
import { checkVerdict } from '../../../review/verdict/check.ts';
import { maskFor, valuesOf } from '../../../secrets/mask.ts';
import { count, oneOf, quote } from '../../../syntax/phrases.ts';
import { recordVerdict } from '../../../task/moves.ts';
import type { TaskReport } from '../../../task/report.ts';
import { nextLines, verdictLines } from '../../../task/wording.ts';
import { OUTCOMES } from '../../../workspace/task/verdict.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { readVerdict } from '../review/verdict-input.ts';
import { answer, refuse } from './answer.ts';
import { TASK_FLAG, taskToChange } from './choose.ts';

export default defineCommand({
  name: 'task verdict',
  operands: '[PASS|FAIL|REVISE|file]',
  maxOperands: 1,
  summary: "Checks and records the reviewer's verdict, or your own, and says what comes next.",
  flags: {
    reason: { type: 'string', value: 'text', help: 'Why, for a verdict of your own.' },
    task: TASK_FLAG,
    format: FORMAT_FLAG,
  },
  examples: [
    'claire task verdict < verdict.json',
    'claire task verdict FAIL --reason "The header row is missing"',
  ],
  async run([given], { reason = '', task: id, format }) {
    const task = taskToChange(id);
    const byHand = OUTCOMES.find((outcome) => outcome === given?.toUpperCase());
    if (byHand) {
      const bare = { verdict: byHand, summary: reason, criteria: [], findings: [] };
      recordVerdict(task, { ...bare, source: 'hand' });
    } else if (given !== undefined && given !== '-' && !existsSync(given)) {
      throw new UserError(`${quote(given)} is neither a file nor ${oneOf(OUTCOMES)}.`);
    } else {
      const text = await readVerdict(given);
      const { verdict, problems } = checkVerdict(text, {
        cwd: task.root,
        ref: task.baseline?.commit,
        criteria: task.brief.criteria,
      });
      if (!verdict)
        return refuse(
          format,
          'The verdict was not recorded.',
          problems.map(maskFor(valuesOf(text))),
        );
      recordVerdict(task, { ...verdict, source: 'reviewer' });
    }
    return answer(task.id, format, (report) => [
      verdictLines(report),
      [...roundLines(report), ...nextLines(report)],
    ]);
  },
});

function roundLines({ phase, roundsLeft }: TaskReport): string[] {
  const isSentBack = phase === 'plan' || phase === 'execute';
  return isSentBack ? [`${count(roundsLeft, 'round')} left before the user decides.`] : [];
}
