import { isDeepStrictEqual } from 'node:util';
import { mergedText, mergedValue, misfit } from '../../syntax/json-merge.ts';
import type { Json, JsonObject } from '../../syntax/json-merge.ts';
import { parseJson } from '../../syntax/json.ts';
import type { Disk } from '../disk.ts';
import { ChangeRefused, changeTo, readToChange, type FileChange } from './file-change.ts';

/**
 * Plans to merge `added` into a JSON settings file, which need not exist. Every value that is there
 * stays, with its place and layout. Undefined when the file already has it all.
 */
export function planJsonAddition(
  disk: Disk,
  path: string,
  added: JsonObject,
): FileChange | undefined {
  const before = readToChange(disk, path);
  const file = { path, text: before?.text.trim() ? before.text : '{}\n' };
  refuseUnfit(file, added);

  const present = JSON.parse(file.text) as Json;
  const intended = mergedValue(present, added);
  if (isDeepStrictEqual(intended, present)) return undefined;
  const text = mergedText(file.text, added);
  if (parseJson(text).faults.length > 0 || !isDeepStrictEqual(JSON.parse(text), intended))
    throw new ChangeRefused(file, 'claire cannot add to this file safely. Edit it by hand.');
  return changeTo(path, before, text);
}

/** Refuses a text that does not parse, or that has no place for `added`. */
export function refuseUnfit(file: { path: string; text: string }, added: JsonObject): void {
  const { root, faults } = parseJson(file.text);
  const [fault] = faults;
  if (fault) {
    const problem = fault.problem ?? `JSON allows no ${fault.kind.replace('-', ' ')}`;
    const reason = `This file does not parse: ${problem}. Mend it first; \`claire audit\` helps.`;
    throw new ChangeRefused(file, reason, fault.span.start);
  }
  const node = misfit(root, added);
  if (node) {
    const reason = 'This value has the wrong type. Mend it first; `claire audit` helps.';
    throw new ChangeRefused(file, reason, node.span.start);
  }
}
