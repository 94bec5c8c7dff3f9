// The text before and after a Write, Edit or NotebookEdit, as Claude wrote it.
import { withPlainLineEnds } from '../../syntax/span.ts';

export interface ToolCall {
  input: Record<string, unknown>;
  response: Record<string, unknown>;
}

/** The whole file where the call tells it, and otherwise the part that changed. */
export interface Revision {
  before: string;
  after: string;
  /** The texts are one cell of a notebook. */
  isCell: boolean;
}

export function revisionOf(call: ToolCall): Revision {
  const isCell = 'notebook_path' in call.input;
  const read = isCell ? cellTexts : 'content' in call.input ? writeTexts : editTexts;
  const [before, after] = read(call);
  return { before: withPlainLineEnds(before), after: withPlainLineEnds(after), isCell };
}

type Texts = [before: string, after: string];

function cellTexts({ input, response }: ToolCall): Texts {
  return [
    textOf(response.old_source),
    input.edit_mode === 'delete' ? '' : textOf(input.new_source),
  ];
}

function writeTexts({ input, response }: ToolCall): Texts {
  const { type, originalFile, structuredPatch } = response;
  if (type === 'update' && typeof originalFile !== 'string' && Array.isArray(structuredPatch))
    return [patchSide(structuredPatch, '-'), patchSide(structuredPatch, '+')];
  return [textOf(originalFile), textOf(input.content)];
}

function editTexts({ input, response }: ToolCall): Texts {
  // Edit forgives straight quotes for curly ones, and reports the text that it really found.
  const old = textOf(response.oldString ?? input.old_string);
  const replacement = textOf(input.new_string);
  const original = textOf(response.originalFile);
  if (old === '' || !original.includes(old)) return [old, replacement];
  const replace = input.replace_all === true ? 'replaceAll' : 'replace';
  return [original, original[replace](old, () => replacement)];
}

function patchSide(hunks: unknown[], sign: '-' | '+'): string {
  return hunks
    .flatMap((hunk) => (hunk as { lines?: unknown } | null)?.lines)
    .map(textOf)
    .flatMap((line) => (line.startsWith(sign) ? line.slice(1) : []))
    .join('\n');
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
