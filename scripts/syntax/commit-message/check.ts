import { spanAt, type Line } from '../span.ts';
import { breakingFaults, layoutFaults } from './body.ts';
import type { Convention, MessageFault } from './convention.ts';
import { storedLines, trailerName, trailersOf } from './lines.ts';
import { formFault, parseSubject, subjectFaults, subjectLengthFaults } from './subject.ts';

/** Subjects that git, a forge or a release tool writes. */
const TOOL_SUBJECTS = [
  /^Merge (?:(?:remote-tracking )?branch(?:es)?|tags?|commits?|pull request|[\da-f]{7,}) /,
  /^Merge (?:\S+ into \S+$|[^\s/]+\/\S+$|(?:main|master)(?:$|:| into )|PR #\d)/,
  /^Merged (?:in \S+|PR \d+:)/,
  /^(?:Revert|Reapply) (?:"|#\d|[\da-f]{7,}\b)/,
  /^Automatic merge from /,
  /^(?:chore\(release\): )?v?\d+\.\d+\.\d+(?:[-+][\w.+-]+)?(?: \[skip ci\])?$/,
  /^(?:fixup|squash|amend)! /,
];
const REVERT_NOTE = /^This reverts commit [\da-f]{7,}/;

interface CheckOptions {
  /** For a message that went through an editor. Git keeps the `#` lines of any other. */
  commentPrefix?: string;
  /** The names of trailers that git is about to add. */
  addedTrailers?: readonly string[];
}

/** What is wrong with a commit message, in reading order. */
export function checkCommitMessage(
  text: string,
  convention: Convention,
  { commentPrefix, addedTrailers = [] }: CheckOptions = {},
): MessageFault[] {
  const [first, ...body] = storedLines(text, commentPrefix);
  if (first === undefined)
    return [
      { rule: 'message-empty', span: spanAt(0), message: 'The message is empty. Write one.' },
    ];
  if (isWordedByTool(first, body)) return [];

  const given = [...addedTrailers, ...trailersOf(body).flatMap((line) => trailerName(line) ?? [])];
  const faults = [
    ...(convention.conventional ? formFaults(first, body, convention) : []),
    ...trailerFaults(convention.trailers, given, (body.at(-1) ?? first).end),
  ];
  return faults
    .map(({ span: { start, end }, ...fault }) => ({ ...fault, span: { start, end } }))
    .sort((a, b) => a.span.start - b.span.start);
}

function isWordedByTool({ text: subject }: Line, body: Line[]): boolean {
  const isRevert = subject.startsWith('Revert ') && body.some(({ text }) => REVERT_NOTE.test(text));
  return isRevert || TOOL_SUBJECTS.some((form) => form.test(subject));
}

function formFaults(first: Line, body: Line[], convention: Convention): MessageFault[] {
  const subject = parseSubject(first);
  return [
    ...(subject ? subjectFaults(subject, convention) : [formFault(first, convention)]),
    ...(subject && convention.pairBreaking ? breakingFaults(subject, body) : []),
    ...subjectLengthFaults(first, convention),
    ...layoutFaults(body, convention),
  ];
}

function trailerFaults(wanted: readonly string[], given: string[], end: number): MessageFault[] {
  const names = new Set(given.map((name) => name.toLowerCase()));
  return wanted
    .filter((name) => !names.has(name.toLowerCase()))
    .map((name) => ({
      rule: 'trailer-missing',
      span: spanAt(end),
      message: `Add the trailer "${name}: ..." in a last paragraph that holds only trailers.`,
    }));
}
