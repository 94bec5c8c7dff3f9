// The commands and agents that get a checklist, and a quick way to read their instructions.
import { fencesIn, type Fence } from '../../syntax/fences.ts';
import { contains, type Span } from '../../syntax/span.ts';
import type { Component, Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import type { BodyMatch } from './bodies.ts';
import { intactAgents, intactPrompts, isReadme } from './definitions.ts';

const NEGATION = /\b(?:not|never|no|without|avoid|cannot|instead of|rather than)\b|n['’]t\b|❌/i;

export const checkedCommands = memoize((setup: Setup): Component[] =>
  intactPrompts(setup).filter((prompt) => prompt.kind === 'command' && !isReadme(prompt)),
);

/** A file without frontmatter is a note, or an agent with a fault of its own. */
export const checkedAgents = memoize((setup: Setup): Component[] =>
  intactAgents(setup).filter(({ frontmatter }) => frontmatter.state === 'parsed'),
);

export const fencesOf = memoize(({ file, frontmatter }: Component): Fence[] =>
  fencesIn(file.text, frontmatter.bodyStart),
);

export function fenceAround(component: Component, { start }: Span): Fence | undefined {
  return fencesOf(component).find(({ opening, closing }) =>
    contains({ start: opening.span.start, end: closing?.span.end ?? Infinity }, start),
  );
}

/** Whether the words that lead up to a match in its clause forbid it. */
export function isNegated({ before }: BodyMatch): boolean {
  return NEGATION.test(before.split(/[.!?;,] /).at(-1) ?? '');
}
