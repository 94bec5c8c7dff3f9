import { parsePermissionRule } from '../../../host/permission-rule.ts';
import {
  appendMember,
  objectSource,
  removeMember,
  replaceMember,
  sourceOf,
} from '../../../syntax/json-edit.ts';
import type { TextEdit } from '../../../syntax/edit.ts';
import { nodeAt, stringsOf, type DataNode, type StringNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { edit, renameKey, unsafe, type Fix } from '../../fix.ts';
import { overrulesAllowRule, settingsPermissions } from '../../subjects/permissions.ts';
import type { StrayKey } from '../../subjects/settings.ts';
import { isRuleName } from '../permissions/tool-names.ts';
import type { Intent } from './key-intent.ts';

/** Switches that give Claude or the repository more than they had, or turn off its hooks. */
const GRANTS = /^(allow|disableAllHooks|enable|sandbox\.|skip)/;

/** Gives the stray key's value to the setting that was meant. */
export function moveSetting(stray: StrayKey, intent: Intent, setup: Setup): Fix | undefined {
  const { path, kind, isGuess } = intent;
  const { settings, entry } = stray;
  const isFree = nodeAt(settings.root, ...path) === undefined;
  const edits = isFree ? relocation(stray, path) : merger(stray, nodeAt(settings.root, ...path));
  const fix =
    isFree && kind === 'misspelled'
      ? renameKey(settings.file, entry, path.at(-1) ?? entry.key)
      : edits && edit(settings.file, edits);
  return fix && (!isGuess && isSafeToApply(path.join('.'), entry.value, setup) ? fix : unsafe(fix));
}

/** The value has never been in force, and a model, a variable or a command in it may not work. */
function isSafeToApply(key: string, value: DataNode, setup: Setup): boolean {
  if (value.type === 'boolean') return !GRANTS.test(key);
  const isPlainProtection = ({ value: text }: StringNode): boolean =>
    isRuleName(parsePermissionRule(text).tool) &&
    !overrulesAllowRule(text, settingsPermissions(setup));
  return /^permissions\.(ask|deny)$/.test(key) && stringsOf(value).every(isPlainProtection);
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
