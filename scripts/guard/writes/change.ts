// The ways in which a file can change.
import type { Argument } from '../../syntax/invocations/invocation.ts';
import { readOptions } from '../../syntax/invocations/options.ts';

export type Change = Writing | Removal | Transfer;

interface Writing {
  kind: 'write';
  target: Argument;
  /** What goes into the file, if the line tells. May hold `UNKNOWN`. */
  text?: string;
  /** Whether `text` is all that the file will hold. */
  isWhole?: boolean;
}

export interface Removal {
  kind: 'remove';
  target: Argument;
  isRecursive: boolean;
  /** A glob for the names of the files under `target` that are meant. */
  named?: string;
}

/** `target` is the new name of the source, or a folder that receives the sources. */
export interface Transfer {
  kind: 'copy' | 'move' | 'link';
  target: Argument;
  sources: Argument[];
  /** Undefined where it depends on whether `target` is a folder. */
  isIntoFolder: boolean | undefined;
}

export const TRANSFER_OPTIONS = '-t --target-directory -S --suffix';

export function writes(targets: Argument[], text?: string, isWhole?: boolean): Change[] {
  return targets.map((target) => ({ kind: 'write', target, text, isWhole }));
}

export function removals(targets: Argument[], isRecursive: boolean): Change[] {
  return targets.map((target) => ({ kind: 'remove', target, isRecursive }));
}

export function transfers(
  args: Argument[],
  kind: Transfer['kind'],
  valued = TRANSFER_OPTIONS,
): Change[] {
  const { operands, has, values } = readOptions(args, { valued });
  const [folder] = values('-t', '--target-directory');
  const sources = folder ? operands : operands.slice(0, -1);
  const target = folder ?? operands.at(-1);
  if (!target || sources.length === 0) return [];
  const isName = has('-T', '--no-target-directory') || (kind === 'link' && has('-n'));
  const isIntoFolder = isName ? false : folder || sources.length > 1 ? true : undefined;
  return [
    ...(kind === 'move' ? removals(sources, true) : []),
    { kind, target, sources, isIntoFolder },
  ];
}
