import {
  appendMember,
  objectSource,
  removeMember,
  replaceMember,
  sourceOf,
} from '../../../syntax/json-edit.ts';
import type { TextEdit } from '../../../syntax/edit.ts';
import { nodeAt, type DataNode } from '../../../syntax/tree.ts';
import { edit, renameKey, unsafe, type Fix } from '../../fix.ts';
import type { StrayKey } from '../../subjects/settings.ts';
import type { Intent } from './key-intent.ts';

/** Settings that give Claude or the repository more than they had while the key was dead. */
const GRANTS = /^permissions(\.(allow|additionalDirectories|defaultMode))?$|^(enable|sandbox\.)/;

/** Gives the stray key's value to the setting that was meant. */
export function moveSetting(stray: StrayKey, { path, kind, isGuess }: Intent): Fix | undefined {
  const { settings, entry } = stray;
  const isFree = nodeAt(settings.root, ...path) === undefined;
  const edits = isFree ? relocation(stray, path) : merger(stray, nodeAt(settings.root, ...path));
  const fix =
    isFree && kind === 'misspelled'
      ? renameKey(settings.file, entry, path.at(-1) ?? entry.key)
      : edits && edit(settings.file, edits);
  return fix && (isGuess || GRANTS.test(path.join('.')) ? unsafe(fix) : fix);
}

function relocation({ settings, node, entry }: StrayKey, path: string[]): TextEdit[] | undefined {
  const { file, root } = settings;
  const depth = path.findIndex((_, index) => !nodeAt(root, ...path.slice(0, index + 1)));
  const target = nodeAt(root, ...path.slice(0, depth));
  if (target?.type !== 'map' || node.type !== 'map') return undefined;

  const [key, ...inner] = path.slice(depth);
  const value = inner.reduceRight(
    (source, name) => objectSource(file.text, name, source),
    sourceOf(file.text, entry.value),
  );
  const source = `${JSON.stringify(key)}: ${value}`;
  return target === node
    ? [replaceMember(file.text, entry, source)]
    : [removeMember(node, entry), appendMember(file.text, target, source)];
}

function merger({ settings, node, entry }: StrayKey, target?: DataNode): TextEdit[] | undefined {
  const { text } = settings.file;
  if (target?.type !== 'list' || entry.value.type !== 'list' || node.type !== 'map')
    return undefined;
  const items = entry.value.items.map((item) => sourceOf(text, item)).join(', ');
  return [removeMember(node, entry), appendMember(text, target, items)];
}
