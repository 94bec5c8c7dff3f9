import { reviseBrief } from '../../../task/moves.ts';
import { briefLines, nextLines } from '../../../task/wording.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { answer } from './answer.ts';
import { BRIEF_FLAGS } from './brief-flags.ts';
import { TASK_FLAG, taskToChange } from './choose.ts';

export default defineCommand({
  name: 'task revise',
  operands: '[outcome]',
  summary: "Replaces the parts of the task's brief that you give, and keeps the others.",
  flags: { ...BRIEF_FLAGS, task: TASK_FLAG, format: FORMAT_FLAG },
  examples: [
    'claire task revise --criterion "The export is streamed" --criterion "npm test passes"',
  ],
  run(words, { criterion, 'out-of-scope': outOfScope, task: id, format }) {
    if (words.length + criterion.length + outOfScope.length === 0)
      throw new UserError('Give a new outcome, each --criterion, or each --out-of-scope.');
    const task = taskToChange(id);
    reviseBrief(task, {
      outcome: ifAny(words)?.join(' '),
      criteria: ifAny(criterion),
      outOfScope: ifAny(outOfScope),
    });
    return answer(task.id, format, (report) => [briefLines(report), nextLines(report)]);
  },
});

function ifAny(values: string[]): string[] | undefined {
  return values.length > 0 ? values : undefined;
}
