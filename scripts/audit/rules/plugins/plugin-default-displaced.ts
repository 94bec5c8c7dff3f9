import { join } from 'node:path';
import { PATH_FIELDS, pathFormFault, type PathKey } from '../../../host/plugins/manifest.ts';
import { appendMember } from '../../../syntax/json-edit.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf, type DataNode } from '../../../syntax/tree.ts';
import { COMPONENT_KINDS } from '../../../workspace/discovery/components.ts';
import { MANIFEST_KEYS } from '../../../workspace/discovery/plugin.ts';
import type { ComponentKind, Setup } from '../../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { isWithin } from '../../../workspace/paths.ts';
import { edit, replace, unsafe, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { declaredPaths, manifests } from '../../subjects/plugins.ts';
import { asDeclared, deadPaths } from './path-faults.ts';

export default defineRule({
  id: 'plugin-default-displaced',
  severity: 'warning',
  loses: 'component',
  summary: "The manifest's paths leave out files in the default folder.",
  reason:
    '"commands", "agents" and "outputStyles" replace their default folder: once the key is there, ' +
    'only what it lists is loaded. "skills" and "hooks" add to theirs.',
  on: manifests,
  check({ file, node }, { report, setup }) {
    for (const kind of COMPONENT_KINDS) {
      const key = MANIFEST_KEYS[kind];
      const entry = PATH_FIELDS[key].replacesUsual ? entryOf(node, key) : undefined;
      if (!entry || !isSound(key, entry.value, setup)) continue;
      const lost = leftOut(kind, setup).map((path) => asDeclared(setup, path));
      const [first] = lost;
      if (!first) continue;
      const others = lost.length > 1 ? ` and ${lost.length - 1} more` : '';
      report({
        file,
        at: entry.keySpan,
        message: `Claude Code does not load ${quote(first)}${others}, because ${quote(key)} replaces the default folder. List what is missing here too.`,
        fix: addition(file, entry.value, lost),
      });
    }
  },
});

/** A path that fails is a fault of its own, and may be the one that was meant to list the file. */
function isSound(key: PathKey, value: DataNode, setup: Setup): boolean {
  const hasRightShape =
    value.type === 'string' ||
    (value.type === 'list' && value.items.every(({ type }) => type === 'string')) ||
    (key === 'commands' &&
      value.type === 'map' &&
      value.entries.every((command) => command.value.type === 'map'));
  return (
    hasRightShape &&
    !deadPaths(setup).some((dead) => dead.key === key) &&
    !declaredPaths(setup).some((path) => path.key === key && pathFormFault(key, path.node.value))
  );
}

function leftOut(kind: ComponentKind, setup: Setup): string[] {
  const key = MANIFEST_KEYS[kind];
  const usual = join(setup.root, PATH_FIELDS[key].usual);
  const listed = declaredPaths(setup).filter((declared) => declared.key === key);
  return setup.components
    .filter((component) => component.kind === kind)
    .map(({ file }) => file.path)
    .filter((path) => isWithin(usual, path) && !/[/\\](readme\.md|_[^/\\]*)$/i.test(path))
    .filter((path) => !listed.some((declared) => isWithin(declared.path, path)));
}

function addition(file: SourceFile, value: DataNode, paths: string[]): Fix | undefined {
  const items = paths.map((path) => JSON.stringify(path)).join(', ');
  if (value.type === 'list') return unsafe(edit(file, [appendMember(file.text, value, items)]));
  if (value.type !== 'string') return undefined;
  return unsafe(replace(file, value.span, `[${JSON.stringify(value.value)}, ${items}]`));
}
