// The shell commands that Claude Code runs while it loads the body of a skill or command.
import { spanAt, type Span } from '../syntax/span.ts';

export interface InlineCommand {
  text: string;
  /** Where `text` stands. */
  span: Span;
  /** A fence opened with three backticks and `!`, rather than the one-line form. */
  isBlock: boolean;
}

const BLOCK = /```!([\s\S]*?)```/g;
const INLINE = /(?<=^|\s)!`([^`]+)`/g;
const CODE_SPAN = /`[^`\n]+`/g;

/** No Markdown is parsed, so a command inside an ordinary fence or a comment runs too. */
export function inlineCommandsIn(text: string, bodyStart: number): InlineCommand[] {
  const body = text.slice(bodyStart);
  const commandsOf = (source: string, pattern: RegExp, opener: string): InlineCommand[] =>
    [...source.matchAll(pattern)].flatMap(({ index, 1: { length } = '' }) => {
      const span = spanAt(bodyStart + index + opener.length, length);
      const command = text.slice(span.start, span.end);
      return command.trim() ? [{ text: command, span, isBlock: pattern === BLOCK }] : [];
    });
  return [
    ...(body.includes('```!') ? commandsOf(body, BLOCK, '```!') : []),
    ...(body.includes('!`') ? commandsOf(withoutCodeSpans(body), INLINE, '!`') : []),
  ];
}

/** A plain code span hides what it holds, unless `!` or another backtick stands before it. */
function withoutCodeSpans(body: string): string {
  return body.replace(CODE_SPAN, (span, at: number) =>
    /[!`]/.test(body.charAt(at - 1)) ? span : `\`${' '.repeat(span.length - 2)}\``,
  );
}
