// The files that their frontmatter defines: skills, commands, agents, output styles and rules.
import { basename } from 'node:path';
import { nodeAt } from '../../syntax/tree.ts';
import type { Component, ComponentKind } from '../../workspace/discovery/setup.ts';
import type { MarkdownFile, Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import type { Selector } from '../rule.ts';
import { findFenceFault, type FenceFault } from './fence-faults.ts';

export interface Definition extends MarkdownFile {
  kind: ComponentKind | 'rule';
}

export interface BrokenFence extends Definition {
  fault: FenceFault;
}

const fenceFaultOf = memoize(findFenceFault);

export const definitions = memoize((setup: Setup): Definition[] =>
  [...setup.components, ...setup.rules.map((rule) => ({ ...rule, kind: 'rule' as const }))].filter(
    isMeantToLoad,
  ),
);

function isMeantToLoad(definition: Definition): boolean {
  const { kind, file, frontmatter } = definition;
  // A README shows frontmatter as an example, and means none.
  if (isReadme(definition)) return frontmatter.state === 'parsed';
  // A form to copy has a blank such as `[agent-name]` for a name.
  const isForm = kind === 'agent' && /template/i.test(basename(file.path));
  return !isForm || nodeAt(frontmatter.fields, 'name')?.type !== 'list';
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
