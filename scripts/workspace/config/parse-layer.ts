import { lineStarts, positionAt } from '../../syntax/span.ts';
import { plainValue, type DataNode } from '../../syntax/tree.ts';
import { Disk } from '../disk.ts';
import { parseConfig } from './config-file.ts';
import { configFaults } from './faults.ts';
import type { Layer, WrittenSettings } from './layer.ts';

/** A faulty entry is left out and the rest applies, so that one typo does not drop every guard. */
export function parseLayer(path: string): Layer {
  const file = new Disk().text(path);
  if (!file) {
    const message = 'None of this file applies, because it cannot be read as text.';
    return { written: {}, faults: [{ path, line: 1, message }] };
  }
  const config = parseConfig(file);
  const faults = configFaults(config);
  const starts = lineStarts(file.text);
  const faulty = new Set(faults.map((fault) => JSON.stringify(entryAround(fault.path))));
  const written = config.root && soundValue(config.root, [], faulty);
  return {
    written: (written as WrittenSettings | undefined) ?? {},
    faults: faults.map(({ at, message }) => ({
      path,
      line: positionAt(starts, at.start).line,
      message,
    })),
  };
}

/** An item of a list goes whole: without its faulty `when`, a formatter would run on every file. */
function entryAround(path: string[]): string[] {
  const index = path.findIndex((step) => /^\d+$/.test(step));
  return index === -1 ? path : path.slice(0, index + 1);
}

function soundValue(node: DataNode, path: string[], faulty: Set<string>): unknown {
  if (faulty.has(JSON.stringify(path))) return undefined;
  if (node.type === 'list') {
    return node.items
      .map((item, index) => soundValue(item, [...path, String(index)], faulty))
      .filter((item) => item !== undefined);
  }
  if (node.type !== 'map') return plainValue(node) ?? undefined;
  const entries = node.entries.map(({ key, value }) => [
    key,
    soundValue(value, [...path, key], faulty),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
