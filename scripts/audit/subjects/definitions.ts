// The files that their frontmatter defines: skills, commands, agents, output styles and rules.
import { basename } from 'node:path';
import { nodeAt } from '../../syntax/tree.ts';
import type { Component, ComponentKind } from '../../workspace/discovery/setup.ts';
import type { MarkdownFile, Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Selector } from '../rule.ts';
import { findFenceFault, type FenceFault } from './fence-faults.ts';
import { isNamedAsNote } from './unloaded-files.ts';

export interface Definition extends MarkdownFile {
  kind: ComponentKind | 'rule';
}

export interface BrokenFence extends Definition {
  fault: FenceFault;
}

const fenceFaultOf = memoize(findFenceFault);

/** A form to copy, with blanks for its values. */
const TEMPLATE =
  /(?:^|\/)(?:_templates?|TEMPLATE|agents\/templates?|(?:agent|command|skill)[-_.]template)[./]/;
/** Where shared fragments and retired components are kept. */
const SHELVED = /(?:^|\/)(?:_|(?:archived?|backups?|deprecated|disabled|old)\/[^/]+\.md$)/;

export const definitions = memoize((setup: Setup): Definition[] =>
  [...setup.components, ...setup.rules.map((rule) => ({ ...rule, kind: 'rule' as const }))].filter(
    (definition) => isMeantToLoad(definition, setup),
  ),
);

function isMeantToLoad(definition: Definition, setup: Setup): boolean {
  const { kind, file, frontmatter } = definition;
  const path = portablePath(setup.componentFolder, file.path);
  // A README shows frontmatter as an example, and means none.
  if (isReadme(definition)) return frontmatter.state === 'parsed';
  if (kind !== 'rule' && TEMPLATE.test(path)) return false;
  if (kind !== 'agent') return true;
  const name = nodeAt(frontmatter.fields, 'name');
  if (SHELVED.test(path)) return name?.type === 'string';
  // A form to copy has a blank such as `[agent-name]` for a name.
  return !/template/i.test(basename(path)) || (name?.type !== 'list' && name?.type !== 'map');
}

/** Whether a file among the agents or commands is documentation, or text that they share. */
export function isNote(component: Component, setup: Setup): boolean {
  const { kind, file, frontmatter } = component;
  if (isReadme(component)) return frontmatter.state !== 'parsed';
  if (kind !== 'agent' || !isIntact(component)) return false;
  const has = (key: string): boolean => nodeAt(frontmatter.fields, key) !== undefined;
  if (['name', 'tools', 'model'].some(has)) return false;
  // Pages of documentation have a description too, beside their title.
  if (has('description')) return has('title');
  // Subfolders often contain reference text for the agents above them.
  const isInSubfolder = /^agents\/.+\//.test(portablePath(setup.componentFolder, file.path));
  return isNamedAsNote(file.path) || (isInSubfolder && !/^You are\b/m.test(file.text));
}

export function brokenFences(kind: FenceFault['kind']): Selector<BrokenFence> {
  return (setup) =>
    definitions(setup).flatMap((definition) => {
      const fault = fenceFaultOf(definition);
      return fault?.kind === kind ? [{ ...definition, fault }] : [];
    });
}

/** Those whose frontmatter, if they have any, begins and ends where its author meant it to. */
export const wellFenced = memoize((setup: Setup): Definition[] =>
  definitions(setup).filter((definition) => !fenceFaultOf(definition)),
);

/** Whether the fields arrive as written, so that a missing one is really missing. */
export function isIntact(definition: Definition): boolean {
  return definition.frontmatter.state !== 'dropped' && !fenceFaultOf(definition);
}

function intact(...kinds: ComponentKind[]): Selector<Component> {
  return memoize((setup: Setup) =>
    definitions(setup).filter(
      (definition): definition is Component =>
        isIntact(definition) && kinds.some((kind) => kind === definition.kind),
    ),
  );
}

export const intactComponents = intact('skill', 'command', 'agent', 'output-style');
export const intactPrompts = intact('skill', 'command');
export const intactAgents = intact('agent');

export function isReadme({ file }: MarkdownFile): boolean {
  return /^readme(?:\.[\w-]+)?\.md$/i.test(basename(file.path));
}
