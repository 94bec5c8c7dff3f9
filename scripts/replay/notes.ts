// What the user should know besides the hooks that were found.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { HOOK_EVENTS, isToolEvent } from '../host/hook-events.ts';
import { isBuiltInTool, isMcpName, RETIRED_TOOLS, TOOLS } from '../host/tools.ts';
import { isJsonObject } from '../syntax/json-object.ts';
import { oneOf, quote } from '../syntax/phrases.ts';
import { nearestName } from '../syntax/spelling.ts';
import { nodeAt } from '../syntax/tree.ts';
import { repositoryRoot } from '../workspace/git/repository.ts';
import { portablePath, upFrom } from '../workspace/paths.ts';
import { hidesHooks } from './faults.ts';
import type { Miss } from './obstacles.ts';
import { matchedValue } from './payload.ts';
import type { Replay } from './report.ts';
import type { Raised } from './session.ts';
import { sampleFields } from './tool-samples.ts';

/** Leaves out those that a listed hook already gives as its reason. */
export function otherFaults({ request, session }: Raised, misses: Miss[]): Replay['faults'] {
  return session.sources
    .flatMap(({ setup, faults }) => faults.filter((fault) => hidesHooks(fault, setup)))
    .filter((fault) => !misses.some((miss) => miss.fault === fault))
    .filter(({ rule }) => !rule.startsWith('hook-event-') || !misses.some(isAboutEvent))
    .map(({ rule, path, line, message }) => {
      return { rule, file: portablePath(request.project, path), line, message };
    });
}

export function notesOn(raised: Raised): string[] {
  return [unlikelyValue, strayInput, absentFile, settingsAbove, unreadFiles, pluginAgents].flatMap(
    (note) => note(raised) ?? [],
  );
}

/** A misnamed field leaves the harmless sample in place, which a guard then allows. */
function strayInput({ request: { input = {} }, payload }: Raised): string | undefined {
  const usual = sampleFields(String(payload.tool_name));
  const given = Object.keys(input);
  if (usual.length === 0 || given.length === 0) return undefined;
  if (given.some((field) => usual.includes(field))) return undefined;
  return `--input does not set ${oneOf(usual)}, so hooks get sample values there. Check the names of its fields.`;
}

function absentFile({ request: { event, project }, payload }: Raised): string | undefined {
  const path = isJsonObject(payload.tool_input) ? payload.tool_input.file_path : undefined;
  if (event !== 'PostToolUse' || typeof path !== 'string' || existsSync(path)) return undefined;
  return `${portablePath(project, path)} does not exist, and the tool is not run. For a hook that reads the file, name a real one in --input.`;
}

function unreadFiles({ request, session }: Raised): string[] {
  return session.sources
    .flatMap(({ setup }) => setup.unreadable)
    .filter(({ path }) => path.endsWith('.json'))
    .map(({ path, fault }) => `${portablePath(request.project, path)} cannot be read (${fault}).`);
}

function pluginAgents({ session }: Raised): string[] {
  return session.sources
    .flatMap(({ scope, setup }) => (scope === 'plugin' ? setup.components : []))
    .filter((component) => component.kind === 'agent' && session.active.includes(component))
    .filter(({ frontmatter }) => nodeAt(frontmatter.fields, 'hooks'))
    .map(({ name }) => `The hooks of ${quote(name)} never run: a plugin's agent cannot have any.`);
}

function isAboutEvent({ cause }: Miss): boolean {
  return cause === 'event';
}

function unlikelyValue({ request: { event }, payload }: Raised): string | undefined {
  const value = matchedValue(event, payload) ?? '';
  const known = HOOK_EVENTS.get(event)?.matches;
  if (typeof known === 'object' && !known.includes(value))
    return `${event} is not known to come with ${quote(value)}, only with ${oneOf(known)}.`;
  if (!isToolEvent(event) || isBuiltInTool(value) || isMcpName(value)) return undefined;
  const meant = RETIRED_TOOLS.get(value) ?? nearestName(value, TOOLS);
  return `No known tool is called ${quote(value)}.${meant ? ` Did you mean "${meant}"?` : ''}`;
}

function settingsAbove({ request: { project, userFolder } }: Raised): string | undefined {
  const top = repositoryRoot(project);
  if (top === undefined || top === project) return undefined;
  const folder = upFrom(dirname(project), top).find(
    (above) =>
      join(above, '.claude') !== userFolder && existsSync(join(above, '.claude', 'settings.json')),
  );
  if (folder === undefined) return undefined;
  const way = portablePath(project, folder);
  return `A session started here does not run the hooks of ${way}/.claude/settings.json. To try those, run this in the folder ${quote(way)}.`;
}
