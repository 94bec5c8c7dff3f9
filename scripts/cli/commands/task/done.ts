import { endTask } from '../../../task/moves.ts';
import type { TaskReport } from '../../../task/report.ts';
import { risksIn } from '../../../task/risks.ts';
import { sectionOf } from '../../../task/scratchpad.ts';
import { briefLines, changeLines, listed, verdictLines } from '../../../task/wording.ts';
import { defineCommand, FORMAT_FLAG, type ExitCode } from '../../command.ts';
import { confirm, YES_FLAG } from '../../confirm.ts';
import { print, printJson } from '../../output.ts';
import { MAX_FILES, printPage, reportHere } from './answer.ts';
import { TASK_FLAG, taskToChange } from './choose.ts';

const OUTCOMES = {
  done: 'The task is done. Nothing has been committed.',
  previewed: 'The task stays open. Once the user approves, `claire task done --yes` ends it.',
  refused:
    'The task stays open, since it has no PASS. Have it reviewed. The user may instead pass it (`claire task verdict PASS`) or drop it (`claire task abandon`).',
};

export default defineCommand({
  name: 'task done',
  operands: '',
  maxOperands: 0,
  summary: 'Shows the proposal, changes, verdict and risk, and ends the task once you approve.',
  flags: { yes: YES_FLAG, task: TASK_FLAG, format: FORMAT_FLAG },
  examples: ['claire task done', 'claire task done --yes'],
  async run(_, { yes, task: id, format }): Promise<ExitCode> {
    const task = taskToChange(id);
    const report = await reportHere(task);
    const proposal = sectionOf(task, 'proposal')?.text ?? null;
    const risks = [...risksIn(report), ...linesOf(sectionOf(task, 'risk')?.text)];
    const isText = format === 'text';
    if (isText) printPage(endingOf(report, proposal, risks));

    const isReady = report.verdict?.verdict === 'PASS' || report.phase === 'decision';
    const isApproved = isReady && (yes || (isText && (await confirm('\nApprove this?'))));
    if (isApproved) endTask(task, 'done');
    const status = isApproved ? 'done' : isReady ? 'previewed' : 'refused';
    if (isText) print(`\n${OUTCOMES[status]}\n`);
    else {
      const ended = isApproved && { phase: 'done', next: null };
      printJson({ version: 1, status, task: { ...report, ...ended }, proposal, risks });
    }
    return isReady ? 0 : 1;
  },
});

function endingOf(report: TaskReport, proposal: string | null, risks: string[]): string[][] {
  return [
    briefLines(report),
    proposal === null ? [] : ['Proposal:', proposal.replace(/^(?=.)/gm, '  ')],
    changeLines(report, MAX_FILES),
    verdictLines(report),
    risks.length > 0 ? listed('Risk', risks) : ['Risk: none noted'],
  ];
}

function linesOf(text = ''): string[] {
  return text
    .split('\n')
    .map((line) => line.trim().replace(/^[-*] /, ''))
    .filter((line) => line !== '');
}
