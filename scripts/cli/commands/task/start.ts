import { quote } from '../../../syntax/phrases.ts';
import { startTask } from '../../../task/moves.ts';
import { briefLines, nextLines } from '../../../task/wording.ts';
import { currentCaller, openTask } from '../../../workspace/task/open-task.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { answer, refuse } from './answer.ts';
import { BRIEF_FLAGS } from './brief-flags.ts';

export default defineCommand({
  name: 'task start',
  operands: '<outcome>',
  summary: 'Opens a task with a brief. Until it is reviewed, it holds the gate.',
  flags: { ...BRIEF_FLAGS, format: FORMAT_FLAG },
  examples: [
    'claire task start "Orders can be exported" --criterion "GET /orders.csv lists every order" --out-of-scope "Excel"',
  ],
  run(words, { criterion: criteria, 'out-of-scope': outOfScope, format }) {
    const caller = currentCaller();
    const open = openTask(caller);
    // A shell can see a conversation's task, but is not bound by it.
    if (open && (caller.sessionId !== undefined || open.sessionId === undefined)) {
      return refuse(
        format,
        `The task ${quote(open.brief.outcome)} is still open. Change it with \`claire task revise\`, or end it with \`claire task done\` or \`claire task abandon\`.`,
      );
    }
    const id = startTask(caller, { outcome: words.join(' '), criteria, outOfScope });
    return answer(id, format, (report) => [briefLines(report), nextLines(report)]);
  },
});
