// Adds to claire.yaml the sections that it lacks. One that is there, even empty, is the user's choice.
import { isDeepStrictEqual } from 'node:util';
import { lineAround, lineEndOf } from '../syntax/span.ts';
import { entriesOf, entryOf, plainValue, type DataNode } from '../syntax/tree.ts';
import { parseYaml } from '../syntax/yaml.ts';
import { parseConfig } from '../workspace/config/config-file.ts';
import type { Disk, SourceFile } from '../workspace/disk.ts';
import { ChangeRefused, changeTo, readToChange } from '../workspace/writing/file-change.ts';
import type { FileChange } from '../workspace/writing/file-change.ts';
import type { Section } from './sections.ts';

export interface ConfigPlan {
  change: FileChange | undefined;
  /** The proposed sections that the file already has. */
  kept: string[];
}

export function planConfig(disk: Disk, path: string, sections: readonly Section[]): ConfigPlan {
  const before = readToChange(disk, path);
  const root = before && settingsOf(before);
  const kept = sections.map(({ key }) => key).filter((key) => entryOf(root, key));
  const missing = sections.filter(({ key }) => !kept.includes(key));
  if (missing.length === 0) return { change: undefined, kept };

  const added = missing.map(({ lines }) => `${lines.join('\n')}\n`).join('\n');
  const text = appended(before?.text ?? '', root, added);
  const intended = { ...valuesOf(root), ...valuesOf(parseYaml(added).root) };
  if (!isDeepStrictEqual(valuesOf(parseYaml(text).root), intended)) {
    const reason =
      'Sections cannot be added after its end. Write it as plain "key:" lines, with no { } around them and no "..." below.';
    throw new ChangeRefused({ path }, reason);
  }
  return { change: changeTo(path, before, text), kept };
}

function settingsOf(file: SourceFile): DataNode {
  const { root, fault } = parseConfig(file);
  if (fault) {
    const reason = `This file does not parse. ${fault.problem}. Mend it first.`;
    throw new ChangeRefused(file, reason, fault.span.start);
  }
  if (root.type === 'map' || root.type === 'null') return root;
  throw new ChangeRefused(file, 'This is not a map of settings. Mend it first.', root.span.start);
}

function appended(text: string, root: DataNode | undefined, added: string): string {
  const firstKey = entriesOf(root)[0]?.keySpan.start ?? 0;
  const indent = ' '.repeat(firstKey - lineAround(text, firstKey).start);
  const gap = text === '' || /\n\r?\n$/.test(text) ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  return text + (gap + added.replace(/^(?=.)/gm, indent)).replaceAll('\n', lineEndOf(text));
}

function valuesOf(root: DataNode | undefined): Record<string, unknown> {
  return Object.fromEntries(entriesOf(root).map(({ key, value }) => [key, plainValue(value)]));
}
