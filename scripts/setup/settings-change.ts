// Merges a template into .claude/settings.json. Where it disagrees with a rule there, that rule wins.
import { join } from 'node:path';
import { covers, type ListedRule, type PermissionEffect } from '../host/permission-coverage.ts';
import { parsePermissionRule } from '../host/permission-rule.ts';
import type { JsonObject } from '../syntax/json-merge.ts';
import { parseJson } from '../syntax/json.ts';
import { nodeAt, stringsOf } from '../syntax/tree.ts';
import { Disk } from '../workspace/disk.ts';
import type { FileChange } from '../workspace/writing/file-change.ts';
import { planJsonAddition } from '../workspace/writing/json-addition.ts';
import type { Permissions } from './templates.ts';

export interface SkippedRule {
  rule: string;
  effect: PermissionEffect;
  /** The list and the file of the rule that it would contradict. */
  against: { effect: PermissionEffect; path: string };
}

export interface SettingsPlan {
  change: FileChange | undefined;
  skipped: SkippedRule[];
}

interface WrittenRule extends ListedRule {
  path: string;
}

/** The weakest first. */
const EFFECTS = ['allow', 'ask', 'deny'] as const;

export function planSettings(
  disk: Disk,
  { root, userFolder }: { root: string; userFolder: string },
  template: Permissions,
): SettingsPlan {
  const path = join(root, '.claude', 'settings.json');
  const shared = rulesIn(disk, path);
  const rivals = [
    ...shared,
    ...rulesIn(disk, join(root, '.claude', 'settings.local.json')),
    // A project may be stricter than the user's own settings, so their allow rules are no obstacle.
    ...rulesIn(new Disk(), join(userFolder, 'settings.json')).filter(
      ({ effect }) => effect !== 'allow',
    ),
  ];
  const permissions: Record<string, string[]> = {};
  const skipped: SkippedRule[] = [];
  for (const effect of EFFECTS) {
    for (const rule of new Set(template[effect])) {
      const wanted = { ...parsePermissionRule(rule), effect };
      if (shared.some((other) => other.effect === effect && covers(other, wanted))) continue;
      const rival = rivals.find((other) => contradict(wanted, other));
      if (!rival) (permissions[effect] ??= []).push(rule);
      else skipped.push({ rule, effect, against: { effect: rival.effect, path: rival.path } });
    }
  }
  const added: JsonObject = Object.keys(permissions).length > 0 ? { permissions } : {};
  return { change: planJsonAddition(disk, path, added), skipped };
}

function rulesIn(disk: Disk, path: string): WrittenRule[] {
  const { root } = parseJson(disk.text(path)?.text ?? '');
  return EFFECTS.flatMap((effect) =>
    stringsOf(nodeAt(root, 'permissions', effect)).map(({ value }) => ({
      ...parsePermissionRule(value),
      effect,
      path,
    })),
  );
}

/** The stricter of two rules takes every call from the other, or forbids the command it is for. */
function contradict(wanted: ListedRule, written: ListedRule): boolean {
  const order = EFFECTS.indexOf(wanted.effect) - EFFECTS.indexOf(written.effect);
  if (order >= 0) return order > 0 && covers(wanted, written);
  const bare = { ...wanted, content: wanted.content?.replace(/ \*$/, '') };
  return covers(written, wanted) || (wanted.effect === 'allow' && covers(written, bare));
}
