// Hook events that stand somewhere other than directly inside `hooks`.
import { HOOK_EVENTS, isGuardEvent } from '../../../host/hook-events.ts';
import { entriesOf, itemsOf, nodeAt, type DataNode, type Entry } from '../../../syntax/tree.ts';
import { mapsIn, type HookBlock } from '../../subjects/hooks.ts';
import { wholesaleLoss, type HookLoss } from './loss.ts';

/** The entries of this map that have an event's name and a list of hooks. */
export function eventsIn(node: DataNode): Entry[] {
  return entriesOf(node).filter(
    ({ key, value }) => HOOK_EVENTS.has(key) && mapsIn(value).length > 0,
  );
}

export function holdsEvents(node: DataNode): boolean {
  return eventsIn(node).length > 0;
}

/** The first guard event at any depth. Claude Code searches the whole document for one. */
export function guardWithin(node: DataNode): Entry | undefined {
  const own = eventsIn(node).find(({ key }) => isGuardEvent(key));
  if (own) return own;
  for (const child of [...itemsOf(node), ...entriesOf(node).map(({ value }) => value)]) {
    const guard = guardWithin(child);
    if (guard) return guard;
  }
  return undefined;
}

export function lossOfStray(source: HookBlock['source'], events: Entry[]): HookLoss {
  return events.some(({ key }) => isGuardEvent(key))
    ? wholesaleLoss(source)
    : { sentence: 'These hooks never run.', loses: 'component' };
}

/** Whether a map that should hold events skips that level. */
export function isGroupOrHandler(map: DataNode): boolean {
  if (holdsEvents(map)) return false;
  return nodeAt(map, 'hooks')?.type === 'list' || nodeAt(map, 'command') !== undefined;
}
