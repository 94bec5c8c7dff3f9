// The handlers that are declared for an event, wherever they stand and whether or not they load.
import { unknownEvents } from '../audit/rules/hooks/event-names.ts';
import { hookHandlers, type HookHandler } from '../audit/subjects/hooks.ts';
import { nodeAt, stringAt } from '../syntax/tree.ts';
import type { Session, Source } from './session.ts';

export interface Declared extends HookHandler {
  source: Source;
  /** Its event's name is no event, and looks meant for the one that is raised. */
  isMisspelt: boolean;
}

export function declaredFor(event: string, { sources }: Session): Declared[] {
  return sources.flatMap((source) => {
    const misspellings = unknownEvents(source.setup)
      .filter(({ wanted }) => wanted === event)
      .map(({ entry }) => entry.key);
    return hookHandlers(source.setup)
      .map((handler) => ({ ...handler, source, isMisspelt: misspellings.includes(handler.event) }))
      .filter((hook) => hook.isMisspelt || eventOf(hook) === event);
  });
}

export function textOf({ node }: Declared, key: string): string | undefined {
  return stringAt(node, key)?.value;
}

export function isOn({ node }: Declared, key: string): boolean {
  const flag = nodeAt(node, key);
  return flag?.type === 'boolean' && flag.value;
}

export function isBackground(hook: Declared): boolean {
  return isOn(hook, 'async') || isOn(hook, 'asyncRewake');
}

export function isInFrontmatter({ block }: Declared): boolean {
  return ['skill', 'command', 'agent'].includes(block.source);
}

/** A subagent ends with SubagentStop, so that is when its own Stop hooks run. */
function eventOf({ block, event }: HookHandler): string {
  return block.source === 'agent' && event === 'Stop' ? 'SubagentStop' : event;
}
