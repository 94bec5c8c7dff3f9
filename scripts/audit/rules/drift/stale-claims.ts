import { outline } from '../../../syntax/markdown.ts';
import type { ClaimKind } from '../../../workspace/claims/claim.ts';
import { markdownMentions } from '../../../workspace/claims/mentions.ts';
import { staleClaims } from '../../../workspace/claims/stale-claims.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import type { Problem, Selector } from '../../rule.ts';
import { proseInstructions } from '../../subjects/instructions.ts';

/** The user's own instructions are about every project, so none can bear them out. */
const allStaleClaims = memoize((setup: Setup) => {
  if (setup.kind !== 'project') return [];
  const repository = { root: setup.disk.boundary ?? setup.root, disk: setup.disk };
  return proseInstructions(setup).flatMap(({ file, frontmatter }) => {
    const mentions = () => markdownMentions(file.text, outline(file.text, frontmatter.bodyStart));
    return staleClaims(file, mentions, repository).map((claim) => ({ file, ...claim }));
  });
});

export function stale(kind: ClaimKind): Selector<Problem> {
  return (setup) =>
    allStaleClaims(setup)
      .filter((claim) => claim.kind === kind)
      .map((claim) => ({ ...claim, severity: claim.isWeak ? 'suggestion' : undefined }));
}
