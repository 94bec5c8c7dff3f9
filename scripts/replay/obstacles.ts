// What keeps a handler from running, whatever the payload.
import type { Finding } from '../audit/finding.ts';
import { runsOnEvent } from '../host/hook-handler.ts';
import { matchesWildcards } from '../host/permission-rule.ts';
import { quote } from '../syntax/phrases.ts';
import { nodeAt, stringAt } from '../syntax/tree.ts';
import {
  layerSwitchingOn,
  mergedEntries,
  mergedList,
} from '../workspace/loading/settings-layers.ts';
import { portablePath } from '../workspace/paths.ts';
import { fatalFault, handlerFault } from './faults.ts';
import { textOf, type Declared } from './gather.ts';
import type { Raised } from './session.ts';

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

export function obstacleTo(hook: Declared, raised: Raised): Miss | undefined {
  return (
    notLoaded(hook, raised) ??
    switchedOff(hook, raised) ??
    inactive(hook, raised) ??
    urlRefused(hook, raised)
  );
}

function notLoaded(hook: Declared, { request }: Raised): Miss | undefined {
  const { source, block, group, node } = hook;
  const fatal = fatalFault(source.faults, source.setup, block);
  if (fatal) {
    const at = `${portablePath(request.project, fatal.path)}:${fatal.line}`;
    return { cause: 'void-file', why: `Not loaded. ${at}: ${fatal.message}`, fault: fatal };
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

function switchedOff({ source }: Declared, { request, session }: Raised): Miss | undefined {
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
  return undefined;
}

function urlRefused(hook: Declared, { session }: Raised): Miss | undefined {
  const allowed = mergedList(session.layers, 'allowedHttpHookUrls');
  if (!allowed || textOf(hook, 'type') !== 'http') return undefined;
  return allowed.some((pattern) => matchesWildcards(pattern, textOf(hook, 'url') ?? ''))
    ? undefined
    : { cause: 'disabled', why: '"allowedHttpHookUrls" does not cover its URL.' };
}

function inactive({ source, block }: Declared, { session }: Raised): Miss | undefined {
  const owner = source.setup.components.find(({ file }) => file === block.file);
  if (!owner || session.active.includes(owner)) return undefined;
  const flag = `--${owner.kind === 'agent' ? 'agent' : 'skill'} ${owner.name}`;
  return { cause: 'inactive', why: `It counts only while its ${owner.kind} is active: ${flag}.` };
}
