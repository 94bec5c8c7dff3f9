import { reportOn, type TaskReport } from '../../../task/report.ts';
import { pageOf } from '../../../task/wording.ts';
import { loadSettings } from '../../../workspace/config/load-settings.ts';
import type { Task } from '../../../workspace/task/task.ts';
import type { ExitCode } from '../../command.ts';
import { notify, print, printJson } from '../../output.ts';
import { taskNamed } from './choose.ts';

type Format = 'text' | 'json';

export const MAX_FILES = 40;

export async function reportHere(task: Task): Promise<TaskReport> {
  const settings = await loadSettings(process.cwd());
  return reportOn(task, settings.task.maxRounds);
}

/** Says where the task stands after a command has changed it. */
export async function answer(
  id: string,
  format: Format,
  paragraphsOf: (report: TaskReport) => string[][],
): Promise<ExitCode> {
  const report = await reportHere(taskNamed(id));
  if (format === 'json') printJson({ version: 1, task: report });
  else printPage(paragraphsOf(report));
  return 0;
}

export function refuse(format: Format, reason: string, problems: string[] = []): ExitCode {
  if (format === 'json') printJson({ version: 1, status: 'refused', reason, problems });
  else [reason, ...problems].forEach(notify);
  return 1;
}

export function printPage(paragraphs: string[][]): void {
  print(`${pageOf(paragraphs)}\n`);
}
