// Which of the declared handlers Claude Code would start, and why it would pass over each other one.
import { homedir } from 'node:os';
import { conditionHolds } from '../host/hook-condition.ts';
import { isToolEvent } from '../host/hook-events.ts';
import { matcherMatches } from '../host/hook-matcher.ts';
import { isJsonObject } from '../syntax/json-object.ts';
import { quote } from '../syntax/phrases.ts';
import { nodeAt, plainValue, stringAt } from '../syntax/tree.ts';
import { searchWithin } from '../syntax/user-pattern.ts';
import { portablePath } from '../workspace/paths.ts';
import { UserError } from '../workspace/user-error.ts';
import { faultsWithin } from './faults.ts';
import { isInFrontmatter, type Declared } from './gather.ts';
import { obstacleTo, type Miss } from './obstacles.ts';
import { matchedValue } from './payload.ts';
import type { Raised } from './session.ts';

const MATCH_TIMEOUT_MS = 2000;

export function missesAmong(hooks: readonly Declared[], raised: Raised): Map<Declared, Miss> {
  const misses = new Map<Declared, Miss>();
  const firsts = new Map<string, Declared>();
  for (const hook of hooks) {
    const first = firsts.get(identityOf(hook));
    const miss =
      obstacleTo(hook, raised) ??
      matcherMiss(hook, raised) ??
      conditionMiss(hook, raised) ??
      (first && duplicateOf(first, raised));
    if (miss) misses.set(hook, miss);
    else firsts.set(identityOf(hook), hook);
  }
  return misses;
}

function matcherMiss(hook: Declared, { request, payload }: Raised): Miss | undefined {
  const matcher = stringAt(hook.group, 'matcher');
  const value = matchedValue(request.event, payload);
  if (!matcher || value === undefined) return undefined;
  const matches = searchWithin(MATCH_TIMEOUT_MS, () =>
    matcherMatches(request.event, matcher.value, value),
  );
  if (matches === undefined)
    throw new UserError(
      `The matcher ${quote(matcher.value)} ran for over ${MATCH_TIMEOUT_MS} ms on ${quote(value)}. Simplify it.`,
    );
  if (matches) return undefined;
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
    { tool, input: isJsonObject(payload.tool_input) ? payload.tool_input : {} },
    { cwd: String(payload.cwd), project: request.project, home: request.env.HOME ?? homedir() },
  );
  if (holds) return undefined;
  const written = `"if": ${quote(condition.value)}`;
  if (holds === undefined)
    return { cause: 'undecided', why: `claire cannot tell whether ${written} matches this call.` };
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
