import type { StructuredPatchHunk } from 'diff';

export interface DiffLine {
  /** `@` stands between two stretches of a file. */
  sign: '+' | '-' | ' ' | '@';
  /** In the file as it is, but for a removed line in the file as it was. */
  number: number;
  text: string;
}

export interface Change {
  /** From the top of the work tree, with `/`. */
  path: string;
  status: 'added' | 'modified' | 'renamed' | 'deleted';
  /** The old path of a renamed file. */
  from?: string;
  /** Why it is not a file to read line by line. */
  mark?: 'binary' | 'generated' | 'lockfile' | 'vendored' | 'link' | 'submodule' | 'unreadable';
  /** Git's new file mode, where that changed. */
  mode?: string;
  /** How the line ends changed, which the lines of the diff do not show. */
  lineEnds?: string[];
  diff: DiffLine[];
}

export function numberedLines(hunks: readonly StructuredPatchHunk[]): DiffLine[] {
  return hunks.flatMap(({ oldStart, newStart, lines }, index) => {
    const numbered: DiffLine[] = index === 0 ? [] : [{ sign: '@', number: newStart, text: '' }];
    let [before, now] = [oldStart, newStart];
    for (const line of lines) {
      if (line.startsWith('\\')) continue;
      const sign = line.startsWith('+') ? '+' : line.startsWith('-') ? '-' : ' ';
      numbered.push({
        sign,
        number: sign === '-' ? before : now,
        text: line.slice(1).replace(/\r$/, ''),
      });
      if (sign !== '+') before++;
      if (sign !== '-') now++;
    }
    return numbered;
  });
}
