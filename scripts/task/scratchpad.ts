// Notes in named sections. The archive is a view of the same records, so nothing is ever moved or lost.
import { recordOnTask } from '../workspace/task/records.ts';
import { ofKind, type Task } from '../workspace/task/task.ts';
import { UserError } from '../workspace/user-error.ts';
import { storable, storableLine } from './storable.ts';

const KEPT_SECTIONS = 20;
const MAX_NAME_LENGTH = 40;
const MAX_NOTE_LENGTH = 20_000;

export interface Section {
  name: string;
  text: string;
  changedAt: string;
}

/** In both, the most recently written comes first. */
interface Scratchpad {
  kept: Section[];
  archived: Section[];
}

/** Returns the section's name as it is stored. */
export function addNote({ id }: Task, name: string, written: string, replaces: boolean): string {
  const section = sectionName(name);
  if (section === '' || section.length > MAX_NAME_LENGTH) {
    throw new UserError(
      `Name the section first, in ${MAX_NAME_LENGTH} characters at most: \`claire task note plan "..."\`.`,
    );
  }
  if (written.length > MAX_NOTE_LENGTH)
    throw new UserError(`A note holds ${MAX_NOTE_LENGTH} characters at most. Sum it up.`);
  const text = storable(written);
  if (text === '') throw new UserError('Give the note after the name of its section, or on stdin.');
  recordOnTask(id, { kind: 'note', section, text, replaces });
  return section;
}

export function scratchpadOf({ records }: Task): Scratchpad {
  const sections = new Map<string, Section>();
  for (const { section: name, text, replaces, at } of ofKind(records, 'note')) {
    const earlier = replaces ? undefined : sections.get(name);
    // A map keeps the order of first insertion.
    sections.delete(name);
    sections.set(name, { name, text: earlier ? `${earlier.text}\n${text}` : text, changedAt: at });
  }
  const newestFirst = [...sections.values()].reverse();
  return { kept: newestFirst.slice(0, KEPT_SECTIONS), archived: newestFirst.slice(KEPT_SECTIONS) };
}

/** Whether kept or archived. */
export function sectionOf(task: Task, name: string): Section | undefined {
  const { kept, archived } = scratchpadOf(task);
  return [...kept, ...archived].find((section) => section.name === sectionName(name));
}

function sectionName(name: string): string {
  return storableLine(name).toLowerCase();
}
