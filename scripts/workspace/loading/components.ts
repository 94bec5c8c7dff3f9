// A project's skills, commands, agents and output styles.
import { scopeOf } from '../../host/path-patterns.ts';
import { isModelInvocable, isUserInvocable, listingText } from '../../host/skill-listing.ts';
import { nodeAt, stringAt, type DataNode, type MapNode } from '../../syntax/tree.ts';
import type { Component, Setup } from '../discovery/setup.ts';
import { agentFault } from './agent.ts';
import { settleClashes } from './clashes.ts';
import { atStart, byPath, identityOf, never, type Loadable, type Verdict } from './loadable.ts';

export const IN_PLACE = atStart('it lies where Claude Code looks');

/** `projects`: from the outermost folder to the working folder. `settings`: weakest first. */
export function predictComponents(projects: Setup[], settings: DataNode[]): Loadable[] {
  const layers = [...projects].reverse().map(({ components }) =>
    components.map((component) => {
      const overrides = settings.flatMap(
        (root) => stringAt(root, 'skillOverrides', component.name)?.value ?? [],
      );
      return predictComponent(component, overrides.at(-1));
    }),
  );
  const seen = new Set<string>();
  return settleClashes(
    layers.map((layer) => layer.map((item) => onceOnly(item, seen))),
    'skill',
  );
}

function onceOnly(item: Loadable, seen: Set<string>): Loadable {
  const identity = `${item.kind} ${identityOf(item.path)}`;
  if (seen.has(identity)) return { ...item, ...never('the same file loads under another name') };
  seen.add(identity);
  return item;
}

function predictComponent(component: Component, override: string | undefined): Loadable {
  const { kind, name, file, frontmatter } = component;
  const { fields } = frontmatter;
  const item = { kind, name, path: file.path };
  if (kind === 'output-style') return { ...item, ...IN_PLACE };
  if (kind === 'agent') return { ...item, ...agentVerdict(fields), listed: true };
  return {
    ...item,
    ...(override === 'off' ? never('skillOverrides turns it off') : promptVerdict(component)),
    listed: isModelInvocable(fields) && override !== 'user-invocable-only',
    description: listingText(fields),
  };
}

function promptVerdict({ kind, name, frontmatter: { fields } }: Component): Verdict {
  if (kind !== 'skill') return invocationVerdict(fields);
  if (name === 'synced') return never('the folder name "synced" is reserved');
  const scope = scopeOf(nodeAt(fields, 'paths'));
  return scope.length > 0 ? byPath(scope) : invocationVerdict(fields);
}

export function invocationVerdict(fields: MapNode): Verdict {
  const isInvocable = isModelInvocable(fields) || isUserInvocable(fields);
  return isInvocable ? IN_PLACE : never('neither the user nor the model may invoke it');
}

function agentVerdict(fields: MapNode): Verdict {
  const fault = agentFault(fields);
  return fault === undefined ? IN_PLACE : never(fault);
}
