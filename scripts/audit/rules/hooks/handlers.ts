import { basename } from 'node:path';
import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { HANDLER_TYPES, type HandlerType } from '../../../host/hook-handler.ts';
import { SCRIPT_EXTENSION } from '../../../syntax/script-call.ts';
import {
  entriesOf,
  itemsOf,
  stringsOf,
  nodeAt,
  stringAt,
  type DataNode,
} from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { hookGroups, hookHandlers, type HookHandler } from '../../subjects/hooks.ts';

export interface TypedHandler extends HookHandler, HandlerType {
  type: string;
}

export const handlersOfKnownEvents = memoize((setup: Setup): HookHandler[] =>
  hookHandlers(setup).filter(({ event }) => HOOK_EVENTS.has(event)),
);

/** Handlers whose event and type exist, each with the fields that its type takes. */
export const typedHandlers = memoize((setup: Setup): TypedHandler[] =>
  handlersOfKnownEvents(setup).flatMap((handler) => {
    const type = stringAt(handler.node, 'type')?.value ?? '';
    const facts = HANDLER_TYPES.get(type);
    return facts ? [{ ...handler, ...facts, type }] : [];
  }),
);

/**
 * Returns what each handler under `node` runs, in a form that stays the same in a copy: without
 * quotes, and with no interpreter or directory in front of a script.
 */
export function actionsIn(node: DataNode | undefined): string[] {
  const words = ['command', 'args', 'prompt', 'url']
    .flatMap((key) => stringsOf(nodeAt(node, key)))
    .flatMap(({ value }) => value.replace(/["'{}]/g, '').split(/\s+/));
  if (words.length === 0) {
    return [...itemsOf(node), ...entriesOf(node).map(({ value }) => value)].flatMap(actionsIn);
  }
  const start = Math.max(
    words.findIndex((word) => SCRIPT_EXTENSION.test(word)),
    0,
  );
  return [
    words
      .slice(start)
      .map((word) => basename(word))
      .join(' '),
  ];
}

/** Whether each of these groups only repeats what already runs on `event`. */
export function isAlreadyRun(groups: DataNode, event: string, setup: Setup): boolean {
  const isRepeat = (group: DataNode): boolean => {
    const matcher = stringAt(group, 'matcher')?.value;
    const live = hookGroups(setup)
      .filter((other) => other.event === event)
      .filter(({ node }) => !matcher || stringAt(node, 'matcher')?.value === matcher)
      .flatMap(({ node }) => actionsIn(node));
    const actions = actionsIn(group);
    return actions.length > 0 && actions.every((action) => live.includes(action));
  };
  return groups.type === 'list' && groups.items.every(isRepeat);
}
