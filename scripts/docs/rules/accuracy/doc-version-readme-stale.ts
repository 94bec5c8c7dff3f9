import { basename } from 'node:path';
import { defineDocRule } from '../../rule.ts';
import { manifestsBeside } from '../../versions/manifests.ts';
import { admits, versionsStatedIn } from '../../versions/stated.ts';

export default defineDocRule({
  id: 'doc-version-readme-stale',
  severity: 'warning',
  formats: ['markdown', 'rst'],
  summary: 'A README gives its package another version than the manifest does.',
  reason:
    'Readers copy the version in an install command and believe the one on a badge. Versions of ' +
    'other packages, ranges that still hold and pins that are shown as examples pass.',
  check(page, { report }) {
    const { file } = page;
    if (!/^readme\./i.test(basename(file.path))) return;
    const manifests = manifestsBeside(page);
    const [first] = manifests;
    // While a prerelease is under way, the README rightly names the last release.
    if (!first || manifests.some(({ version }) => version.isPrerelease)) return;
    for (const stated of versionsStatedIn(file.text, manifests)) {
      if (manifests.some(({ version }) => admits(stated, version))) continue;
      report({
        file,
        at: stated.span,
        message: `This says ${stated.version.written}, but the version in ${first.path} is ${first.version.written}. Correct the one that is out of date.`,
      });
    }
  },
});
