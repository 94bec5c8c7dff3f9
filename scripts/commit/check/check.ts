import { checkCommitMessage } from '../../syntax/commit-message/check.ts';
import type { Convention, MessageFault } from '../../syntax/commit-message/convention.ts';
import { lineStarts, positionAt } from '../../syntax/span.ts';
import { commentPrefixOf } from './comments.ts';

export interface Message {
  text: string;
  /** Only a file can have been through an editor, and so hold comments. */
  file?: string;
}

export interface MessageFinding extends Pick<MessageFault, 'rule' | 'message'> {
  line: number;
  column: number;
}

export function findingsIn(
  { text, file }: Message,
  convention: Convention,
  cwd: string,
): MessageFinding[] {
  const commentPrefix = file === undefined ? undefined : commentPrefixOf(text, cwd);
  const starts = lineStarts(text);
  return checkCommitMessage(text, convention, { commentPrefix }).map(({ rule, span, message }) => {
    const { line, column } = positionAt(starts, span.start);
    return { rule, line, column, message };
  });
}
