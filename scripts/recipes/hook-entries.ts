// The handlers in the text of a settings file, and taking them out again without a trace.
import { applyEdits, type TextEdit } from '../syntax/edit.ts';
import { removeMember } from '../syntax/json-edit.ts';
import type { JsonObject } from '../syntax/json-merge.ts';
import { parseJson } from '../syntax/json.ts';
import { entriesOf, itemsOf, nodeAt, plainValue, type DataNode } from '../syntax/tree.ts';

export interface HookEntry {
  event: string;
  handler: JsonObject;
  /** The keys and indexes that lead to it. */
  path: string[];
}

/**
 * The text of what is there and empty, by its path with dots: `hooks.Stop`, `hooks`, or '' for the
 * whole file. Adding fills these, and nothing in the result tells that they were there.
 */
export type Blanks = Partial<Record<string, string>>;

export function hookEntries(text: string): HookEntry[] {
  return entriesOf(nodeAt(parseJson(text).root, 'hooks')).flatMap(({ key: event, value }) =>
    itemsOf(value).flatMap((group, groupIndex) =>
      itemsOf(nodeAt(group, 'hooks')).flatMap((node, index) => {
        const path = ['hooks', event, String(groupIndex), 'hooks', String(index)];
        return node.type === 'map' ? { event, handler: plainValue(node) as JsonObject, path } : [];
      }),
    ),
  );
}

export function blanksIn(text: string | undefined): Blanks {
  if (text === undefined) return {};
  if (/^\s*(\{\s*\}\s*)?$/.test(text)) return { '': text };
  const { root } = parseJson(text);
  const events = entriesOf(nodeAt(root, 'hooks')).map(({ key }) => ['hooks', key]);
  const blanks: Blanks = {};
  for (const path of [['hooks'], ...events]) {
    const node = nodeAt(root, ...path);
    if (node && sizeOf(node) === 0)
      blanks[path.join('.')] = text.slice(node.span.start, node.span.end);
  }
  return blanks;
}

/** What held only such handlers goes with them, unless it is one of `blanks`: the file too. */
export function withoutEntries(
  text: string,
  isUnwanted: (entry: HookEntry) => boolean,
  blanks: Blanks,
): string | undefined {
  const entry = hookEntries(text).findLast(isUnwanted);
  if (!entry) return text;
  const edit = removalOf(parseJson(text).root, entry.path, blanks);
  return edit ? withoutEntries(applyEdits(text, [edit]), isUnwanted, blanks) : blanks[''];
}

/** Undefined when nothing would be left. */
function removalOf(
  root: DataNode | undefined,
  path: string[],
  blanks: Blanks,
): TextEdit | undefined {
  const node = nodeAt(root, ...path);
  if (!node || path.length === 0) return undefined;
  const blank = blanks[path.join('.')];
  if (blank !== undefined) return { span: node.span, text: blank };

  const [parentPath, key] = [path.slice(0, -1), path.at(-1)];
  const parent = nodeAt(root, ...parentPath);
  if (parent?.type === 'list' && parent.items.length > 1) return removeMember(parent, node);
  // A group's matcher means nothing without its handlers.
  const isGroup = parentPath.length === 3;
  if (parent?.type === 'map' && !isGroup) {
    // Without this key, an earlier one of the same name would come into force.
    if (parent.overridden.some((earlier) => earlier.key === key))
      return { span: node.span, text: node.type === 'list' ? '[]' : '{}' };
    const entry = parent.entries.find((candidate) => candidate.key === key);
    if (entry && parent.entries.length > 1) return removeMember(parent, entry);
  }
  return removalOf(root, parentPath, blanks);
}

function sizeOf(node: DataNode): number | undefined {
  if (node.type === 'list') return node.items.length;
  return node.type === 'map' ? node.entries.length : undefined;
}
