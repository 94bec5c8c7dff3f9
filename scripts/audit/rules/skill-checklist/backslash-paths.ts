// Tells a path with backslashes from an escape, a regular expression or a namespace.
import { join } from 'node:path';
import { passagesOf, type Passage } from '../../../syntax/passages.ts';
import { contains, lineAround, spanAt, type Span } from '../../../syntax/span.ts';
import type { Disk, SourceFile } from '../../../workspace/disk.ts';

export interface BackslashPath {
  file: SourceFile;
  span: Span;
  /** The same path with forward slashes. */
  portable: string;
  /** Whether it names something in the skill's folder, on a line that is not about Windows. */
  isCertain: boolean;
}

interface Candidate {
  written: string;
  span: Span;
  line: string;
  /** Where it starts in the line. */
  index: number;
}

const INNER_BACKSLASH = /[\w.:}%~]\\{1,2}[\w.]/g;
const CANDIDATE =
  /(?<![\w\\./~%${}-])(?:[A-Z]:|[\w./~%${}-]+)(?:\\\.\.)*(?:\\{1,2}\.?\w(?:[\w./-]*\w)?)+(?:\\(?=[\s`]))?/g;
const SKILL_FOLDER_VARIABLE = /^\$\{CLAUDE_SKILL_DIR\}\//;
/** A drive, a home, a variable or a dot, and then a name that is longer than an escape. */
const ROOTED = /^(?:[A-Z]:|\.{1,2}|~|\$\{[A-Z_]+\})(?:\\\.\.)*\\+\.?\w\w/;
const FILE_NAME = /\\[\w/-]{2,}(?:\.[\w-]+)*\.[a-z][a-z\d]{0,4}$/i;
/** Markdown escapes an underscore, and a regular expression a dot. */
const ESCAPED_SIGN = /\\(?:_|\.\w+$)/;
const NOT_STRING_ESCAPE = /\\[^nrt\\]/;
/** A line about Windows, or one that shows what not to write, means its backslashes. */
const DELIBERATE =
  /windows|powershell|program files|%\w+%|\.(?:exe|bat|cmd|ps1|dll|sys)\b|backslash|\b(?:avoid|wrong|bad)\b|[❌✗✘]/i;
const WINDOWS_SHELL = /^(?:powershell|pwsh|ps1?|bat|batch|cmd|dos)$/;

export function backslashPathsIn(
  file: SourceFile,
  start: number,
  skillFolder: string,
  disk: Disk,
): BackslashPath[] {
  let passages: Passage[] | undefined;
  return candidatesIn(file.text, start).flatMap((candidate) => {
    const { written, span, line } = candidate;
    const portable = written.replace(/\\+/g, '/');
    const way = portable.replace(SKILL_FOLDER_VARIABLE, '');
    const isBundled = ['file', 'folder'].includes(disk.kind(join(skillFolder, way)));
    const isDeliberate = DELIBERATE.test(line);
    const path = { file, span, portable, isCertain: isBundled && !isDeliberate };
    if (isBundled) return [path];
    // Of a path that goes on past a blank such as `{user}`, only a part would be rewritten.
    const isCutShort = /^\\+[{<$%*[]/.test(line.slice(candidate.index + written.length));
    if (isDeliberate || isCutShort || !looksLikePath(candidate)) return [];
    passages ??= passagesOf(file.text, start);
    const language = passages.find((passage) => contains(passage.span, span.start))?.language;
    return WINDOWS_SHELL.test(language ?? '') ? [] : [path];
  });
}

/** Only lines with a backslash inside a word are searched, and they are few. */
function candidatesIn(text: string, start: number): Candidate[] {
  if (!text.includes('\\', start)) return [];
  const candidates: Candidate[] = [];
  INNER_BACKSLASH.lastIndex = start;
  for (let hit = INNER_BACKSLASH.exec(text); hit; hit = INNER_BACKSLASH.exec(text)) {
    const line = lineAround(text, hit.index);
    for (const { 0: written, index, input } of text
      .slice(line.start, line.end)
      .matchAll(CANDIDATE)) {
      const span = spanAt(line.start + index, written.length);
      candidates.push({ written, span, line: input, index });
    }
    INNER_BACKSLASH.lastIndex = line.end;
  }
  return candidates;
}

function looksLikePath({ written, line, index }: Candidate): boolean {
  if (ESCAPED_SIGN.test(written) || !(ROOTED.test(written) || FILE_NAME.test(written)))
    return false;
  const before = line.slice(0, index);
  const isInString = ['"', "'"].some((mark) => before.split(mark).length % 2 === 0);
  return !isInString || NOT_STRING_ESCAPE.test(written);
}
