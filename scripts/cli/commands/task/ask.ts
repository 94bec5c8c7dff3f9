import { askUser } from '../../../task/moves.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { answer } from './answer.ts';
import { TASK_FLAG, taskToChange } from './choose.ts';

const MAX_LENGTH = 500;

export default defineCommand({
  name: 'task ask',
  operands: '<question>',
  summary: "Lets Claude stop for the user's answer, until the work goes on.",
  flags: { task: TASK_FLAG, format: FORMAT_FLAG },
  examples: ['claire task ask "Should cancelled orders be exported too?"'],
  run(words, { task: id, format }) {
    const question = words.join(' ').trim();
    if (question === '' || question.length > MAX_LENGTH)
      throw new UserError(`Give the question, in ${MAX_LENGTH} characters at most.`);
    const task = taskToChange(id);
    askUser(task, question);
    return answer(task.id, format, () => [
      [
        'The task waits for the answer. It holds the gate again once a file changes, or after `claire task resume`.',
      ],
    ]);
  },
});
