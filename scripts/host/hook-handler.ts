// The fields of a hook handler, and the events on which each type of handler runs.

/** `texts` is a list of strings, and `text-map` an object of them. */
export type FieldKind =
  'text' | 'texts' | 'text-map' | 'map' | 'flag' | 'seconds' | 'url' | 'shell';

export interface HandlerType {
  required: readonly string[];
  fields: ReadonlyMap<string, FieldKind>;
}

export const HOOK_SHELLS: readonly string[] = ['bash', 'powershell'];

export const HANDLER_TYPES: ReadonlyMap<string, HandlerType> = new Map([
  [
    'command',
    handlerType(['command'], {
      command: 'text',
      args: 'texts',
      shell: 'shell',
      async: 'flag',
      asyncRewake: 'flag',
    }),
  ],
  ['http', handlerType(['url'], { url: 'url', headers: 'text-map', allowedEnvVars: 'texts' })],
  ['mcp_tool', handlerType(['server', 'tool'], { server: 'text', tool: 'text', input: 'map' })],
  ['prompt', handlerType(['prompt'], { prompt: 'text', model: 'text', continueOnBlock: 'flag' })],
  ['agent', handlerType(['prompt'], { prompt: 'text', model: 'text' })],
]);

/** Events that come with no conversation for a model to judge. */
const WITHOUT_MODEL = new Set([
  'ConfigChange',
  'CwdChanged',
  'DirectoryAdded',
  'Elicitation',
  'ElicitationResult',
  'FileChanged',
  'InstructionsLoaded',
  'MessageDisplay',
  'Notification',
  'PostCompact',
  'PreCompact',
  'SessionEnd',
  'SessionStart',
  'Setup',
  'StopFailure',
  'SubagentStart',
  'WorktreeCreate',
  'WorktreeRemove',
]);

export function runsOnEvent(type: string, event: string): boolean {
  if (type === 'http') return event !== 'SessionStart' && event !== 'Setup';
  return (type !== 'prompt' && type !== 'agent') || !WITHOUT_MODEL.has(event);
}

function handlerType(required: string[], own: Record<string, FieldKind>): HandlerType {
  const fields: Record<string, FieldKind> = {
    type: 'text',
    if: 'text',
    timeout: 'seconds',
    statusMessage: 'text',
    once: 'flag',
    ...own,
  };
  return { required, fields: new Map(Object.entries(fields)) };
}

const SHORT_TIMEOUTS: ReadonlyMap<string, number> = new Map([
  ['UserPromptSubmit', 30],
  ['MessageDisplay', 10],
  ['SessionEnd', 1.5],
]);

/** The seconds that a command or http handler gets when it has no `timeout`. */
export function defaultTimeout(event: string): number {
  return SHORT_TIMEOUTS.get(event) ?? 600;
}
