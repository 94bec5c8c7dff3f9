import { replace, unsafe } from '../../../audit/fix.ts';
import { markdownExcess } from '../../../syntax/limits.ts';
import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { anchorsOf, essenceOf, mayBeGenerated } from '../../links/anchors.ts';
import { audienceOf } from '../../links/audience.ts';
import { destinationsOf, type Destination } from '../../links/destinations.ts';
import { labelsIn } from '../../links/sphinx.ts';
import { formatOf, type Page } from '../../page.ts';
import { defineDocRule } from '../../rule.ts';

/** What a browser or a code host provides, and the routes of a single-page site. */
const PROVIDED = /^(top|readme(-ov-file)?|L\d[\dLC-]*|fn(ref)?[-:\d].*)?$|^[/!]|:~:|=/;
const DOCS_FOLDER = /(^|\/)docs?\//;

export default defineDocRule({
  id: 'doc-anchor-missing',
  severity: 'warning',
  summary: 'A link names a heading that its page does not have.',
  reason:
    "The reader lands at the top of the page. Anchors are GitHub's slugs of the headings, and explicit ids. On a page that a site generator builds, any generator's slug is accepted.",
  check(page, { report }) {
    const { file, project } = page;
    for (const destination of destinationsOf(page)) {
      const { fragment, fragmentSpan: at } = destination.address;
      const target = PROVIDED.test(fragment) ? undefined : pageAt(page, destination);
      if (!target || leadsSomewhere(page, target, destination)) continue;

      const anchors = [...anchorsOf(target)];
      const same = anchors.filter((anchor) => essenceOf(anchor) === essenceOf(fragment));
      const meant = same[0] ?? nearestName(fragment, anchors) ?? extensionOf(fragment, anchors);
      // A prompt often shows what the model should write, with links that are made up.
      if (!meant && audienceOf(page) === 'model' && target === file) continue;
      const where = target === file ? 'This page' : quote(portablePath(project.root, target.path));
      const hint = meant ? `Did you mean ${quote(`#${meant}`)}?` : 'Name one of its headings.';
      const fix = meant ? replace(file, at, meant) : undefined;
      report({
        file,
        at,
        cause: `${target.path}#${fragment}`,
        message: `${where} has no anchor ${quote(`#${fragment}`)}. ${hint}`,
        fix: fix && (meant === fragment.toLowerCase() ? fix : unsafe(fix)),
      });
    }
  },
});

function pageAt({ project }: Page, { state, path }: Destination): SourceFile | undefined {
  if (state === 'missing') return undefined;
  const shown = project.disk.entry(path, 'README.md')?.path ?? path;
  const file = formatOf(shown) === 'markdown' ? project.disk.text(shown) : undefined;
  return file && !markdownExcess(file.text) ? file : undefined;
}

function leadsSomewhere(page: Page, target: SourceFile, { address }: Destination): boolean {
  const fragment = address.fragment.replace(/^user-content-/, '');
  if (anchorsOf(target).has(fragment)) return true;
  const anchors = [...anchorsOf(target)];
  // A folder of docs may be published from elsewhere, by a generator that joins runs of dashes.
  const isInDocs = DOCS_FOLDER.test(portablePath(page.project.root, target.path));
  if (isInDocs && anchors.some((anchor) => anchor.replace(/\b-+\b/g, '-') === fragment))
    return true;
  const isRoute = address.path !== '' && formatOf(address.path) === undefined;
  const isOnSite = [page, { ...page, file: target }].some((end) => audienceOf(end) === 'site');
  if (isOnSite && address.path === '' && labelsIn(page.project).has(fragment)) return true;
  return (isOnSite || isRoute) && mayBeGenerated(target, fragment);
}

/** The only heading that has gained words since. */
function extensionOf(fragment: string, anchors: string[]): string | undefined {
  const longer = anchors.filter((anchor) => `-${anchor}-`.includes(`-${fragment}-`));
  return longer.length === 1 ? longer[0] : undefined;
}
