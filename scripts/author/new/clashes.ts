import { join } from 'node:path';
import { quote } from '../../syntax/phrases.ts';
import { BUILT_IN_AGENTS, BUILT_IN_SKILLS, REPLACEABLE_COMMANDS } from '../../host/built-ins.ts';
import {
  COMPONENT_FOLDERS,
  COMPONENT_KINDS,
  componentsIn,
} from '../../workspace/discovery/components.ts';
import { loadPlugin } from '../../workspace/discovery/plugin.ts';
import { emptySetup, type Component } from '../../workspace/discovery/setup.ts';
import { Disk } from '../../workspace/disk.ts';
import { pathFromCwd } from '../../workspace/paths.ts';
import { componentPath, type Place } from './place.ts';
import { Refusal } from './refusal.ts';
import type { Request } from './request.ts';

/** Within a scope a clash loses a component, so it is final. Across scopes it may be meant. */
export function checkClashes(request: Request, place: Place): void {
  const { kind, userFolder, force } = request;
  if (kind === 'rule') return;
  if (kind === 'plugin') {
    if (force || place.disk.list(place.base).length === 0) return;
    throw new Refusal(`${pathFromCwd(place.base)} is not empty. Add --force to make it a plugin.`);
  }
  const name = request.name.replaceAll('/', ':');
  const path = componentPath(kind, request.name, place.base);
  // Skills and commands share their names.
  const kinds = kind === 'agent' ? ['agent'] : ['skill', 'command'];
  const rivalIn = (where: Place): Component | undefined =>
    componentsAt(where).find(
      (other) => other.name === name && kinds.includes(other.kind) && other.file.path !== path,
    );
  const taken = ({ kind, file }: Component): string =>
    `The ${kind} ${pathFromCwd(file.path)} is named ${quote(name)} too, and only one of the two would load.`;

  const rival = rivalIn(place);
  if (rival) throw new Refusal(`${taken(rival)} Choose another name.`);
  if (force || place.scope === 'plugin') return;

  const wayOut = 'Choose another name, or add --force.';
  const personal = rivalIn({ scope: 'user', base: userFolder, disk: new Disk() });
  if (personal) throw new Refusal(`${taken(personal)} ${wayOut}`);
  const builtIns =
    kind === 'agent' ? BUILT_IN_AGENTS : [...BUILT_IN_SKILLS, ...REPLACEABLE_COMMANDS];
  if (builtIns.includes(name)) {
    throw new Refusal(`This would replace Claude Code's own ${quote(name)}. ${wayOut}`);
  }
}

function componentsAt({ scope, base, disk }: Place): Component[] {
  if (scope === 'plugin') return loadPlugin(base, disk).components;
  const setup = emptySetup(scope, base, disk);
  return COMPONENT_KINDS.flatMap((kind) =>
    componentsIn(setup, kind, join(base, COMPONENT_FOLDERS[kind])),
  );
}
