// A line whose end alone has changed is printed twice alike, so the change has to be named.
import type { StructuredPatchHunk } from 'diff';

export function lineEndChanges(hunks: readonly StructuredPatchHunk[]): string[] | undefined {
  const lines = hunks.flatMap((hunk) => hunk.lines);
  const [removed, added] = [sideOf(lines, '-'), sideOf(lines, '+')];
  const changes = [
    hasTwinWithCr(removed.texts, added.texts) && 'LF to CRLF',
    hasTwinWithCr(added.texts, removed.texts) && 'CRLF to LF',
    removed.endsOpen && !added.endsOpen && 'final newline added',
    added.endsOpen && !removed.endsOpen && 'final newline removed',
  ].filter((change) => change !== false);
  return changes.length > 0 ? changes : undefined;
}

function sideOf(lines: readonly string[], sign: '+' | '-'): { texts: string[]; endsOpen: boolean } {
  return {
    texts: lines.filter((line) => line.startsWith(sign)).map((line) => line.slice(1)),
    // A patch says "\ No newline at end of file" below such a line.
    endsOpen: lines.some((line, at) => line.startsWith(sign) && lines[at + 1]?.startsWith('\\')),
  };
}

function hasTwinWithCr(texts: readonly string[], others: readonly string[]): boolean {
  const twins = new Set(others);
  return texts.some((text) => twins.has(`${text}\r`));
}
