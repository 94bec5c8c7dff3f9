// What a terminal would show of a program's output once all is drawn.
/* eslint-disable no-control-regex -- Control characters are the subject. */

const TO_LINE_START = /\r|\x1b\[[01]?G/;
const LINES_UP = /\x1b\[(\d*)[AF]/g;
/** Links and titles, then colours and cursor moves, then the short codes. */
const ESCAPE_CODE = /\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b\[[0-?]*[ -/]*[@-~]|\x1b[ -/]*[0-~]/g;

/** Without colours, and with only the last state of what was redrawn. */
export function screenLines(output: string): string[] {
  const lines: string[] = [];
  for (const written of output.split('\n')) {
    for (const [, rows] of written.matchAll(LINES_UP))
      lines.length = Math.max(0, lines.length - (Number(rows) || 1));
    const states = written.split(TO_LINE_START).map((state) => state.replace(ESCAPE_CODE, ''));
    lines.push(withoutBackspaces(states.findLast((state) => state !== '') ?? '').trimEnd());
  }
  return lines;
}

function withoutBackspaces(line: string): string {
  if (!line.includes('\b')) return line;
  const shown: string[] = [];
  for (const character of line) {
    if (character === '\b') shown.pop();
    else shown.push(character);
  }
  return shown.join('');
}
