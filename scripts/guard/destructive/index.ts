import type { Objection, Policy } from '../policy.ts';
import { deletedFolders } from './deletion.ts';
import { devices } from './devices.ts';
import { gitDiscard } from './git-discard.ts';
import { gitPush } from './git-push.ts';
import { gitRefs } from './git-refs.ts';
import type { Family } from './rule.ts';
import { sql } from './sql.ts';

const FAMILIES: Family[] = [deletedFolders, gitDiscard, gitRefs, gitPush, devices, sql];

export const destructive: Policy = (call, settings) => {
  if (!settings.destructive && Object.keys(settings.stances).length === 0) return [];
  const broken = [...call.invocations, ...call.remote].flatMap((invocation) =>
    FAMILIES.flatMap((family) => family(invocation, call)),
  );
  return [...new Set(broken)].flatMap(({ id, stance: usual, harm, saferWay }): Objection[] => {
    const stance = settings.stances[id] ?? (settings.destructive ? (usual ?? 'ask') : 'off');
    return stance === 'off' ? [] : [{ rule: id, stance, reason: `${harm} ${saferWay}` }];
  });
};
