// Permission rules wherever they are listed: in settings, and in the frontmatter of prompts.
import {
  covers,
  isAllowedByDefault,
  type ListedRule,
  type PermissionEffect,
} from '../../host/permission-coverage.ts';
import { parsePermissionRule, splitToolList } from '../../host/permission-rule.ts';
import { LimitExceeded, moreThan } from '../../syntax/limits.ts';
import { findWithin, type Span } from '../../syntax/span.ts';
import { itemsOf, nodeAt, stringAt, stringsOf, type DataNode } from '../../syntax/tree.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import type { Component, SettingsFile, Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import { prompts } from './documents.ts';

export interface PermissionEntry extends ListedRule {
  file: SourceFile;
  scope: SettingsFile['scope'] | 'frontmatter';
  /** Empty for an item that is not a string. */
  text: string;
  /** The list item; in frontmatter, a string that may hold several rules. */
  node: DataNode;
  /** In frontmatter, the rule's own text within `node`, unless escapes hide it. */
  span: Span | undefined;
  /** All the entries that are in force together, this one included. */
  peers: readonly PermissionEntry[];
}

type LoneEntry = Omit<PermissionEntry, 'peers'>;

export const EFFECTS: readonly PermissionEffect[] = ['allow', 'ask', 'deny'];

const FRONTMATTER_LISTS: readonly [key: string, effect: PermissionEffect][] = [
  ['allowed-tools', 'allow'],
  ['disallowed-tools', 'deny'],
  ['disallowedTools', 'deny'],
];

export const settingsPermissions = memoize((setup: Setup): PermissionEntry[] =>
  asPeers(setup.settings.flatMap(entriesInSettings)),
);

export const permissionEntries = memoize((setup: Setup): PermissionEntry[] => [
  ...settingsPermissions(setup),
  ...prompts(setup).flatMap((prompt) => asPeers(entriesInPrompt(prompt))),
]);

function asPeers(entries: LoneEntry[]): PermissionEntry[] {
  const peers: PermissionEntry[] = [];
  for (const entry of entries) peers.push({ ...entry, peers });
  return peers;
}

function entriesInSettings({ file, root, scope }: SettingsFile): LoneEntry[] {
  return EFFECTS.flatMap((effect) =>
    itemsOf(nodeAt(root, 'permissions', effect)).map((node) => {
      const text = node.type === 'string' ? node.value : '';
      return { ...parsePermissionRule(text), effect, file, scope, text, node, span: node.span };
    }),
  );
}

function entriesInPrompt({ file, frontmatter }: Component): LoneEntry[] {
  return FRONTMATTER_LISTS.flatMap(([key, effect]) =>
    stringsOf(nodeAt(frontmatter.fields, key)).flatMap((node) => {
      let { start } = node.span;
      return splitToolList(node.value).map((text): LoneEntry => {
        const span = findWithin(file.text, { start, end: node.span.end }, text);
        start = span?.end ?? start;
        return {
          ...parsePermissionRule(text),
          effect,
          file,
          scope: 'frontmatter',
          text,
          node,
          span,
        };
      });
    }),
  );
}

/** Whether adding the rule `text` to a list beside `peers` would change nothing. */
export function isRedundantRule(
  text: string,
  effect: PermissionEffect,
  peers: readonly PermissionEntry[],
  { settings }: Setup,
): boolean {
  const rule = { ...parsePermissionRule(text), effect };
  const mode = settings.flatMap(({ root }) => stringAt(root, 'permissions', 'defaultMode') ?? []);
  if (effect === 'allow' && isAllowedByDefault(rule, mode.at(-1)?.value)) return true;
  const inForce = comparable(peers).filter(
    (peer) => peer.effect === effect || (peer.effect === 'deny' && effect === 'ask'),
  );
  const isCovered = (wanted: ListedRule): boolean => inForce.some((peer) => covers(peer, wanted));
  // A bare Edit and a bare Write together cover every Edit(path).
  const isEditCovered = (): boolean =>
    ['Edit', 'Write'].every((tool) => isCovered({ ...rule, tool, content: undefined }));
  return isCovered(rule) || (rule.tool === 'Edit' && isEditCovered());
}

/** Whether the deny or ask rule `text` would take every call from one of these allow rules. */
export function overrulesAllowRule(text: string, peers: readonly PermissionEntry[]): boolean {
  const rule: ListedRule = { ...parsePermissionRule(text), effect: 'deny' };
  return peers.some((peer) => peer.effect === 'allow' && covers(rule, peer));
}

const MAX_COMPARED = 3000;

/** For a check that compares each entry with every other. */
export function comparable(entries: readonly PermissionEntry[]): readonly PermissionEntry[] {
  if (entries.length <= MAX_COMPARED) return entries;
  throw new LimitExceeded(moreThan(MAX_COMPARED, 'permission rules to compare'));
}
