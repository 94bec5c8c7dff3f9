import { endTask } from '../../../task/moves.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { answer } from './answer.ts';
import { TASK_FLAG, taskToChange } from './choose.ts';

export default defineCommand({
  name: 'task abandon',
  operands: '',
  maxOperands: 0,
  summary: 'Ends the task unfinished. The files stay as they are.',
  flags: {
    reason: { type: 'string', value: 'text', help: 'Why, for the record.' },
    task: TASK_FLAG,
    format: FORMAT_FLAG,
  },
  examples: ['claire task abandon --reason "The report already has an export"'],
  run(_, { reason, task: id, format }) {
    const task = taskToChange(id);
    endTask(task, 'abandoned', reason);
    return answer(task.id, format, () => [
      [`Task ${task.id} is abandoned. The files stay as they are.`],
    ]);
  },
});
