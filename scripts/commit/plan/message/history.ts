// How the repository's recent commits are worded, and which files each touched.
import { parseSubject } from '../../../syntax/commit-message/subject.ts';
import { git } from '../../../workspace/git/git.ts';
import type { MessageStyle } from '../plan.ts';

export interface PastCommit {
  subject: string;
  format: MessageStyle['format'];
  type: string | undefined;
  scope: string | undefined;
  description: string;
  paths: string[];
}

const LOG = [
  'log',
  '--max-count=200',
  '--no-merges',
  // Checking a signature runs a program that the repository's configuration may name.
  '--no-show-signature',
  '--no-renames',
  // The user's configuration may choose another encoding, or hide the first commit's files.
  '--encoding=UTF-8',
  '--root',
  '--name-only',
  '-z',
  // No field is empty, though a subject may be, so two NULs in a row start a commit.
  '--format=%x00%aN%n%s',
];
const SCOPED = /^([\w./-]+): (\S.*)/;
const GENERATED = /^(Revert "|fixup! |squash! )/;

/** The newest first, without what bots and git itself wrote. */
export function readHistory(root: string, types: readonly string[]): PastCommit[] {
  const records = `\0${git(root, LOG) ?? ''}`.split('\0\0').slice(1);
  return records.flatMap((record) => {
    const [heading = '', ...names] = record.split('\0');
    const [author = '', subject = ''] = heading.split('\n');
    if (author.endsWith('[bot]') || subject === '' || GENERATED.test(subject)) return [];
    const paths = names.map((name) => name.replace(/^\n/, '')).filter(Boolean);
    return { subject, paths, ...partsOf(subject, types) };
  });
}

function partsOf(subject: string, types: readonly string[]): Omit<PastCommit, 'subject' | 'paths'> {
  const parsed = parseSubject({ text: subject, start: 0, end: subject.length });
  if (parsed && (parsed.scope ?? types.includes(parsed.type.text))) {
    const { type, scope, description } = parsed;
    return {
      format: 'conventional',
      type: type.text,
      scope: scope?.text,
      description: description.text,
    };
  }
  const [, scope, description = subject] = SCOPED.exec(subject) ?? [];
  return { format: scope ? 'scoped' : 'plain', type: undefined, scope, description };
}
