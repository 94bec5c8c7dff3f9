// The skills, commands, agents and output styles that no plugin brings.
import { scopeOf } from '../../host/path-patterns.ts';
import { isModelInvocable, isUserInvocable, listingText } from '../../host/skill-listing.ts';
import { nodeAt, stringAt, type MapNode } from '../../syntax/tree.ts';
import type { Component } from '../discovery/setup.ts';
import { agentFault } from './agent.ts';
import { settleClashes } from './clashes.ts';
import {
  atStart,
  byFolder,
  byPath,
  identityOf,
  never,
  type Loadable,
  type Verdict,
} from './loadable.ts';
import type { Sources } from './sources.ts';

export const IN_PLACE = atStart('it lies where Claude Code looks');

export function predictComponents(sources: Sources): Loadable[] {
  const { managed, user, projects, nested, settings } = sources;
  const start = projects.at(-1);
  if (!start) return [];
  const predict = (component: Component): Loadable => {
    const overrides = settings.flatMap(
      (root) => stringAt(root, 'skillOverrides', component.name)?.value ?? [],
    );
    return predictComponent(component, start.root, overrides.at(-1));
  };
  // A personal skill beats a project's, but a project's agent beats a personal one.
  const personal = user?.components ?? [];
  const layers = [
    managed?.components ?? [],
    personal.filter(isPrompt),
    ...[...sources.above, ...projects].reverse().map(({ components }) => components),
    personal.filter((component) => !isPrompt(component)),
  ].map((layer) => layer.map(predict));
  const below = nested.flatMap(({ root, components }) =>
    components
      .filter(({ kind }) => kind === 'skill')
      .map(predict)
      .map((item) => (item.loads === 'never' ? item : { ...item, ...byFolder(root, start.root) })),
  );
  const seen = new Set<string>();
  return settleClashes(
    [...layers, below].map((layer) => layer.map((item) => onceOnly(item, seen))),
    'skill',
  );
}

function isPrompt({ kind }: Component): boolean {
  return kind === 'skill' || kind === 'command';
}

function onceOnly(item: Loadable, seen: Set<string>): Loadable {
  const identity = `${item.kind} ${identityOf(item.path)}`;
  if (seen.has(identity)) return { ...item, ...never('the same file loads under another name') };
  seen.add(identity);
  return item;
}

function predictComponent(component: Component, folder: string, override?: string): Loadable {
  const { kind, name, file, frontmatter } = component;
  const { fields } = frontmatter;
  const item = { kind, name, path: file.path };
  if (kind === 'output-style') return { ...item, ...IN_PLACE };
  if (kind === 'agent') return { ...item, ...agentVerdict(fields), listed: true };
  return {
    ...item,
    ...(override === 'off'
      ? never('skillOverrides turns it off')
      : promptVerdict(component, folder)),
    listed: isModelInvocable(fields) && override !== 'user-invocable-only',
    description: listingText(fields),
    isNameOnly: override === 'name-only',
  };
}

function promptVerdict(
  { kind, name, frontmatter: { fields } }: Component,
  folder: string,
): Verdict {
  if (kind !== 'skill') return invocationVerdict(fields);
  if (name === 'synced') return never('the folder name "synced" is reserved');
  const scope = scopeOf(nodeAt(fields, 'paths'));
  return scope.length > 0 ? byPath(folder, scope) : invocationVerdict(fields);
}

export function invocationVerdict(fields: MapNode): Verdict {
  const isInvocable = isModelInvocable(fields) || isUserInvocable(fields);
  return isInvocable ? IN_PLACE : never('neither the user nor the model may invoke it');
}

function agentVerdict(fields: MapNode): Verdict {
  const fault = agentFault(fields);
  return fault === undefined ? IN_PLACE : never(fault);
}
