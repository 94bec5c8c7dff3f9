import { addNote } from '../../../task/scratchpad.ts';
import { defineCommand, FORMAT_FLAG, type ExitCode } from '../../command.ts';
import { print, printJson } from '../../output.ts';
import { readBody } from '../new/stdin.ts';
import { TASK_FLAG, taskToChange } from './choose.ts';

export default defineCommand({
  name: 'task note',
  operands: '<section> [text]',
  summary: "Adds to a section of the task's scratchpad, which comes back after compaction.",
  flags: {
    replace: { type: 'boolean', help: 'Replace what the section holds.' },
    task: TASK_FLAG,
    format: FORMAT_FLAG,
  },
  examples: [
    'claire task note findings "Totals are rounded in src/price.ts"',
    'claire task note risk -- "- Old carts have no currency"',
    'claire task note plan --replace < plan.md',
  ],
  async run([name = '', ...words], { replace, task: id, format }): Promise<ExitCode> {
    const task = taskToChange(id);
    const text = words.length > 0 ? words.join(' ') : await readBody(false);
    const section = addNote(task, name, text ?? '', replace);
    if (format === 'json') printJson({ version: 1, section });
    else print(`Noted under "${section}".\n`);
    return 0;
  },
});
