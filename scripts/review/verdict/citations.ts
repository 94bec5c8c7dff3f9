// Whether the file and the line that a finding cites exist, now or before the change.
import { join, posix } from 'node:path';
import { count, quote } from '../../syntax/phrases.ts';
import { Disk } from '../../workspace/disk.ts';
import type { Remark } from '../../workspace/task/verdict.ts';
import { textBefore, type Baseline } from '../baseline.ts';
import { linesOf } from '../lines.ts';
import type { Problem } from './problem.ts';

export function citationProblems(findings: readonly Remark[], baseline: Baseline): Problem[] {
  const disk = new Disk(baseline.root);
  return findings.flatMap((finding, index) => {
    const fault = faultOf(finding, disk, baseline);
    return fault ? { path: ['findings', String(index), fault.key], message: fault.message } : [];
  });
}

interface Fault {
  key: keyof Remark;
  message: string;
}

function faultOf({ file, line, old }: Remark, disk: Disk, baseline: Baseline): Fault | undefined {
  const path = posix.normalize(file);
  const isInside = !posix.isAbsolute(path) && !/^\.\.(\/|$)|\0/.test(path);
  const now = isInside && !old ? linesNow(disk, join(baseline.root, path)) : undefined;
  const lines = now ?? (isInside ? linesBefore(baseline, path) : undefined);
  if (lines === undefined) {
    const message = old
      ? `There was no file ${quote(file)} before the change. Drop "old", or for a renamed file give its old path.`
      : `There is no file ${quote(file)}. Give its path from the top of the repository, as \`claire review scope\` prints it.`;
    return { key: 'file', message };
  }
  if (line === undefined) {
    const message = `Add "line", from 1 to ${lines}. For a fault of the whole file, write 1.`;
    return lines === 0 ? undefined : { key: 'line', message };
  }
  if (line <= lines) return undefined;
  if (lines === 0) return { key: 'line', message: `${file} has no lines to cite. Drop "line".` };
  const message =
    now === undefined
      ? `${file} had ${count(lines, 'line')} before the change, so no line ${line}. Take the number from the diff.`
      : `${file} has ${count(lines, 'line')}, so no line ${line}. Read it again, or add "old: true" to cite a removed line.`;
  return { key: 'line', message };
}

/** Undefined when there is no such file. A binary file, a link and a submodule have no lines. */
function linesNow(disk: Disk, path: string): number | undefined {
  const file = disk.read(path);
  if (!('fault' in file)) return linesOf(file.text).length;
  if (file.fault === 'missing') return undefined;
  const isPlainFolder = file.fault === 'folder' && disk.kind(join(path, '.git')) === 'missing';
  return isPlainFolder ? undefined : 0;
}

function linesBefore(baseline: Baseline, path: string): number | undefined {
  const text = textBefore(baseline, path);
  if (text === undefined) return undefined;
  return text.includes('\0') ? 0 : linesOf(text).length;
}
