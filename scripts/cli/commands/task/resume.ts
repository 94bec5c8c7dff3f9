import { quote } from '../../../syntax/phrases.ts';
import { resumeTask } from '../../../task/moves.ts';
import { briefLines, nextLines } from '../../../task/wording.ts';
import { claimTask, currentCaller, openTask } from '../../../workspace/task/open-task.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { answer, refuse } from './answer.ts';
import { TASK_FLAG, taskToChange } from './choose.ts';

export default defineCommand({
  name: 'task resume',
  operands: '',
  maxOperands: 0,
  summary: 'Goes on after a question or the last round, or moves a task to this conversation.',
  flags: { task: TASK_FLAG, format: FORMAT_FLAG },
  examples: ['claire task resume', 'claire task resume --task 3fa85c01'],
  run(_, { task: id, format }) {
    const task = taskToChange(id);
    const { sessionId } = currentCaller();
    if (sessionId !== undefined) {
      const own = openTask();
      if (own?.sessionId === sessionId && own.id !== task.id)
        return refuse(format, `End this conversation's task first: ${quote(own.brief.outcome)}.`);
      claimTask(task, sessionId);
    }
    resumeTask(task);
    return answer(task.id, format, (report) => [briefLines(report), nextLines(report)]);
  },
});
