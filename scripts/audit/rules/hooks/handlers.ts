import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { HANDLER_TYPES, type HandlerType } from '../../../host/hook-handler.ts';
import { stringAt } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { hookHandlers, type HookHandler } from '../../subjects/hooks.ts';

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
