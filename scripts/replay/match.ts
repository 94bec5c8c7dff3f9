// Which of the declared handlers Claude Code would start, and why it would pass over each other one.
import { homedir } from 'node:os';
import type { Finding } from '../audit/finding.ts';
import { conditionHolds } from '../host/hook-condition.ts';
import { isToolEvent } from '../host/hook-events.ts';
import { runsOnEvent } from '../host/hook-handler.ts';
import { isFields, type Fields } from '../host/hook-json.ts';
import { matcherMatches } from '../host/hook-matcher.ts';
import { quote } from '../syntax/phrases.ts';
import { nodeAt, plainValue, stringAt } from '../syntax/tree.ts';
import { portablePath } from '../workspace/paths.ts';
import { layerSwitchingOn, mergedEntries } from '../workspace/settings-layers.ts';
import { fatalFault, faultsWithin, handlerFault } from './faults.ts';
import { isInFrontmatter, textOf, type Declared } from './gather.ts';
import { matchedValue } from './payload.ts';
import type { ReplayRequest } from './request.ts';
import type { Session } from './session.ts';

export interface Miss {
  /** `undecided`: Claude Code may well start it. */
  cause:
    | 'void-file'
    | 'event'
    | 'malformed'
    | 'disabled'
    | 'inactive'
    | 'matcher'
    | 'if'
    | 'duplicate'
    | 'undecided';
  why: string;
  /** The audit's finding that the reason comes from. */
  fault?: Finding | undefined;
}

export interface Raised {
  request: ReplayRequest;
  session: Session;
  payload: Fields;
}

export function missesAmong(hooks: readonly Declared[], raised: Raised): Map<Declared, Miss> {
  const misses = new Map<Declared, Miss>();
  const firsts = new Map<string, Declared>();
  for (const hook of hooks) {
    const first = firsts.get(identityOf(hook));
    const miss =
      notLoaded(hook, raised) ??
      switchedOff(hook, raised) ??
      matcherMiss(hook, raised) ??
      conditionMiss(hook, raised) ??
      (first && duplicateOf(first, raised));
    if (miss) misses.set(hook, miss);
    else firsts.set(identityOf(hook), hook);
  }
  return misses;
}

function notLoaded(hook: Declared, { request }: Raised): Miss | undefined {
  const { source, block, group, node } = hook;
  const fatal = fatalFault(source.faults, source.setup, block);
  if (fatal) {
    const at = `${portablePath(request.project, fatal.path)}:${fatal.line}`;
    return { cause: 'void-file', why: `Not loaded, for ${at}: ${fatal.message}`, fault: fatal };
  }
  if (hook.isMisspelt) {
    const why = `There is no event ${quote(hook.event)}. Write "${request.event}".`;
    return { cause: 'event', why };
  }
  const fault = handlerFault(source.faults, block.file, node);
  if (fault) return { cause: 'malformed', why: fault.message, fault };
  if (nodeAt(group, 'matcher') && !stringAt(group, 'matcher'))
    return { cause: 'malformed', why: 'Its matcher is not a string.' };
  const type = textOf(hook, 'type') ?? '';
  return runsOnEvent(type, request.event)
    ? undefined
    : { cause: 'event', why: `A handler of type "${type}" does not run on ${request.event}.` };
}

function switchedOff(hook: Declared, { request, session }: Raised): Miss | undefined {
  const { source, block } = hook;
  const managed = session.layers.filter(({ scope }) => scope === 'managed');
  const isForced = mergedEntries(managed, 'enabledPlugins').has(source.pluginId ?? '');
  const isManaged = source.scope === 'managed' || isForced;
  const switches = [
    ['disableAllHooks', isManaged ? managed : session.layers],
    ['allowManagedHooksOnly', isManaged ? [] : managed],
  ] as const;
  for (const [key, layers] of switches) {
    const path = layerSwitchingOn(layers, key)?.file.path;
    if (path !== undefined)
      return {
        cause: 'disabled',
        why: `"${key}" is on in ${portablePath(request.project, path)}.`,
      };
  }
  const owner = source.setup.components.find(({ file }) => file === block.file);
  if (!owner || session.active.includes(owner)) return undefined;
  const flag = `--${owner.kind === 'agent' ? 'agent' : 'skill'} ${owner.name}`;
  return { cause: 'inactive', why: `It counts only while its ${owner.kind} is active: ${flag}.` };
}

function matcherMiss(hook: Declared, { request, payload }: Raised): Miss | undefined {
  const matcher = stringAt(hook.group, 'matcher');
  const value = matchedValue(request.event, payload);
  if (!matcher || value === undefined) return undefined;
  if (matcherMatches(request.event, matcher.value, value)) return undefined;
  const [fault] = faultsWithin(hook.source.faults, hook.block.file, matcher);
  const why = `The matcher ${quote(matcher.value)} does not match ${quote(value)}.`;
  return { cause: 'matcher', why: fault ? `${why} ${fault.message}` : why };
}

function conditionMiss(hook: Declared, { request, payload }: Raised): Miss | undefined {
  const condition = stringAt(hook.node, 'if');
  if (!condition?.value) return undefined;
  if (!isToolEvent(request.event))
    return { cause: 'if', why: `A handler with "if" never runs on ${request.event}.` };
  const tool = String(payload.tool_name);
  const holds = conditionHolds(
    condition.value,
    { tool, input: isFields(payload.tool_input) ? payload.tool_input : {} },
    { cwd: String(payload.cwd), project: request.project, home: request.env.HOME ?? homedir() },
  );
  if (holds) return undefined;
  const written = `"if": ${quote(condition.value)}`;
  if (holds === undefined)
    return { cause: 'undecided', why: `claire cannot tell how ${tool} reads ${written}.` };
  const [fault] = faultsWithin(hook.source.faults, hook.block.file, condition);
  const why = `${written} does not match this call.`;
  return { cause: 'if', why: fault ? `${why} ${fault.message}` : why };
}

function duplicateOf({ block }: Declared, { request }: Raised): Miss {
  const path = portablePath(request.project, block.file.path);
  return { cause: 'duplicate', why: `The same handler in ${path} matches too, and it runs once.` };
}

/** The same command means another thing in each plugin and skill. */
function identityOf(hook: Declared): string {
  const owner = isInFrontmatter(hook) ? hook.block.file.path : hook.source.pluginId;
  const fields = ['type', 'command', 'args', 'shell', 'if', 'url', 'prompt', 'server', 'tool']
    .map((key) => nodeAt(hook.node, key))
    .map((node) => node && plainValue(node));
  return JSON.stringify([owner, ...fields]);
}
