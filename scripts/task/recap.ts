// What the hooks say of an open task.
import type { Task } from '../workspace/task/task.ts';
import { reportOn, type TaskReport } from './report.ts';
import { scratchpadOf, type Section } from './scratchpad.ts';
import {
  archiveLines,
  briefLines,
  changeLines,
  nextLines,
  pageOf,
  sectionLines,
  verdictLine,
  verdictLines,
} from './wording.ts';

/** Claude Code moves more than 10,000 characters of a hook's context to a file. */
const MAX_RECAP = 9000;
const MAX_STANDING = 1500;
const MAX_FILES = 8;

const OPENING =
  'claire: this conversation has an open task. Its brief and your scratchpad follow. `claire task show` prints what is cut short here.';

const WAITING: Partial<Record<TaskReport['phase'], string>> = {
  decision: 'The rounds are used up. It is for you to go on, accept the work or drop it.',
  approval: 'It waits for your approval.',
};

/** For Claude after compaction: the whole brief, and as much of the rest as fits. */
export function recapOf(task: Task, maxRounds: number): string {
  const report = reportOn(task, maxRounds);
  const { kept, archived } = scratchpadOf(task);
  const standing = pageOf([
    changeLines(report, 0).slice(0, 1),
    nextLines(report),
    verdictLines(report),
  ]);
  const head = [[OPENING], briefLines(report), [cutTo(standing, MAX_STANDING)]];
  const pageWith = (sections: Section[]): string =>
    pageOf([...head, ...sections.map(sectionLines), archiveLines(archived)]);
  const room = MAX_RECAP - pageWith(kept.map((section) => ({ ...section, text: '' }))).length;
  const share = fairShare(
    kept.map(({ text }) => text.length),
    room,
  );
  return pageWith(kept.map((section) => ({ ...section, text: cutTo(section.text, share) })));
}

/** For the user when Claude stops: the diff's summary beside the brief. */
export function cardOf(task: Task, maxRounds: number): string {
  const report = reportOn(task, maxRounds);
  const waiting = report.question ?? WAITING[report.phase];
  return [
    ...briefLines(report),
    ...changeLines(report, MAX_FILES),
    verdictLine(report),
    ...(waiting ? [waiting] : []),
  ].join('\n');
}

/** The most that one text may take if all are to fit. What a short one leaves goes to the others. */
function fairShare(lengths: number[], room: number): number {
  let left = room;
  for (const [index, length] of lengths.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(left / (lengths.length - index));
    if (length > share) return share;
    left -= length;
  }
  return room;
}

/** The middle goes, since a section opens with its subject and ends with the latest. */
function cutTo(text: string, length: number): string {
  if (text.length <= length) return text;
  const gap = ' […] ';
  const half = Math.max(0, Math.floor((length - gap.length) / 2));
  // The cut must not leave half of a surrogate pair.
  return (text.slice(0, half) + gap + text.slice(text.length - half)).replace(/\p{Cs}/gu, '');
}
