import type { Heading } from '../../links/headings.ts';

/** The headings that share a level and stand under the same higher one. */
export function siblingGroups(headings: readonly Heading[]): Heading[][] {
  const groups = new Set<Heading[]>();
  const openByLevel: (Heading[] | undefined)[] = [];
  for (const heading of headings) {
    openByLevel.length = heading.level + 1;
    const group = (openByLevel[heading.level] ??= []);
    group.push(heading);
    groups.add(group);
  }
  return [...groups];
}
