import type { ClaimKind } from '../../../workspace/claims/claim.ts';
import { markdownMentions, rstMentions } from '../../../workspace/claims/mentions.ts';
import { staleClaims } from '../../../workspace/claims/stale-claims.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { outlineOf, type Page } from '../../page.ts';
import type { DocRule } from '../../rule.ts';

const staleClaimsOn = memoize(({ file, format, project }: Page) => {
  const mentions = () =>
    format === 'rst' ? rstMentions(file.text) : markdownMentions(file.text, outlineOf(file));
  return staleClaims(file, mentions, project);
});

export function reportStale(kind: ClaimKind): DocRule['check'] {
  return (page, { report }) => {
    for (const claim of staleClaimsOn(page))
      if (claim.kind === kind) report({ file: page.file, at: claim.at, message: claim.message });
  };
}
