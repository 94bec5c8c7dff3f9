import { quote } from '../../../syntax/phrases.ts';
import { scratchpadOf, sectionOf } from '../../../task/scratchpad.ts';
import {
  archiveLines,
  briefLines,
  changeLines,
  nextLines,
  sectionLines,
  verdictLines,
} from '../../../task/wording.ts';
import type { Task } from '../../../workspace/task/task.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG, type ExitCode } from '../../command.ts';
import { printJson } from '../../output.ts';
import { MAX_FILES, printPage, reportHere } from './answer.ts';
import { findTask, noTaskNotice, TASK_FLAG } from './choose.ts';

export default defineCommand({
  name: 'task show',
  operands: '[section]',
  maxOperands: 1,
  summary: "Shows the task's brief, changes, verdict and scratchpad, or one section of that.",
  flags: {
    archive: { type: 'boolean', help: 'Show the archived sections too.' },
    task: TASK_FLAG,
    format: FORMAT_FLAG,
  },
  examples: ['claire task show', 'claire task show plan', 'claire task show --archive'],
  async run([section], { archive, task: id, format }): Promise<ExitCode> {
    const task = findTask(id);
    const isJson = format === 'json';
    if (!task && isJson) printJson({ version: 1, task: null });
    else if (!task) printPage([[noTaskNotice()]]);
    else if (section === undefined) await showWhole(task, archive, isJson);
    else showSection(task, section, isJson);
    return 0;
  },
});

async function showWhole(task: Task, withArchive: boolean, isJson: boolean): Promise<void> {
  const report = await reportHere(task);
  const { kept, archived } = scratchpadOf(task);
  const sections = withArchive ? [...kept, ...archived] : kept;
  if (isJson) {
    printJson({ version: 1, task: report, sections, archived: archived.map(({ name }) => name) });
    return;
  }
  printPage([
    briefLines(report),
    changeLines(report, MAX_FILES),
    verdictLines(report),
    nextLines(report),
    ...sections.map(sectionLines),
    archiveLines(withArchive ? [] : archived),
  ]);
}

function showSection(task: Task, name: string, isJson: boolean): void {
  const section = sectionOf(task, name);
  if (!section) {
    throw new UserError(
      `The scratchpad has no section ${quote(name)}. \`claire task show --archive\` shows them all.`,
    );
  }
  if (isJson) printJson({ version: 1, section });
  else printPage([[section.text]]);
}
