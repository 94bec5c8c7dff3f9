import { dirname, extname, resolve } from 'node:path';
import { memoize } from '../../workspace/memoize.ts';
import { isWithin, portablePath, upFrom } from '../../workspace/paths.ts';
import { formatOf, type Page } from '../page.ts';
import { addressOf, isPlaceholderPath, type Address } from './address.ts';
import { audienceOf } from './audience.ts';
import type { Link } from './link.ts';
import { linksOf } from './links.ts';
import { mayAppear, namesakesOf, spellingOf } from './lookup.ts';
import { mayBeInOtherManual } from './sphinx.ts';

export interface Destination {
  link: Link;
  address: Address;
  state: 'found' | 'miscased' | 'missing';
  /** Absolute: where it is or, when it is missing, where it should be. */
  path: string;
}

const PAGE_ENDINGS = ['.md', '.mdx', '.rst', '/index.md', '/index.mdx'];
const DOCUMENT_ENDINGS = ['.rst', '.md', '.txt', '.ipynb', '.py'];
const BUILT_DOCUMENT = /^(self|genindex|modindex|py-modindex|search)$|(^|\/)_?(auto|generated)/;
const WELL_KNOWN = /^(LICEN[CS]E|COPYING|NOTICE|AUTHORS|CODEOWNERS|(Make|Docker)file)/;
const GITHUB_ROUTE = /(^|\/)\.\.\/(issues|pulls?|wiki|releases|actions|discussions|tree|blob)\b/;
const LANGUAGE_FOLDER = /\/[a-z]{2}(?:[-_][a-z]{2,4})?(?=\/)/gi;

/** Where a page's links lead within the repository. Those that cannot be judged are left out. */
export const destinationsOf = memoize((page: Page): Destination[] => {
  if (audienceOf(page) === 'elsewhere') return [];
  return linksOf(page).flatMap((link) => {
    const address = addressOf(link);
    const place = address && locate(page, link, address.path);
    return place ? { link, address, ...place } : [];
  });
});

function locate(
  page: Page,
  link: Link,
  written: string,
): Pick<Destination, 'state' | 'path'> | undefined {
  const { file, project } = page;
  if (written === '') return { state: 'found', path: file.path };
  const from = (base: string): string => resolve(base, `./${written}`);
  const path = from(written.startsWith('/') ? project.root : dirname(file.path));
  // Above the root lie a code host's own pages, such as ../../issues.
  if (!isWithin(project.root, path)) return undefined;

  const spelled = spellingOf(project, path);
  if (spelled?.normalize() === path.normalize()) return { state: 'found', path: spelled };
  const alternative = [path, ...otherBasesOf(page, link, written).map(from)]
    .flatMap((candidate) => [candidate, ...sourcesOf(candidate, link)])
    .find((other) => isWithin(project.root, other) && spellingOf(project, other) === other);
  if (alternative) return { state: 'found', path: alternative };

  if (!namesFile(page, link, written)) return undefined;
  if (spelled) return { state: 'miscased', path: spelled };
  if (link.kind === 'document' && mayBeInOtherManual(page, path)) return undefined;
  const isExcused =
    isPlaceholderPath(written) || mayAppear(project, path) || isSupplied(page, path);
  return isExcused ? undefined : { state: 'missing', path };
}

/** A generator starts from its content folder, and a model from the project or the skill. */
function otherBasesOf(page: Page, { kind, syntax }: Link, written: string): string[] {
  const isSphinx = syntax === 'rst' && kind !== 'link';
  const isFixed = audienceOf(page) === 'repository' && !isSphinx && !written.startsWith('/');
  return isFixed ? [] : upFrom(dirname(page.file.path), page.project.root);
}

/** The pages from which a generator would build this address. */
function sourcesOf(path: string, { kind }: Link): string[] {
  const stem = path.replace(/\.html$/, '');
  return (kind === 'document' ? DOCUMENT_ENDINGS : PAGE_ENDINGS).map((ending) =>
    resolve(stem + ending),
  );
}

/** Whether the link is meant as a file's path, and not as a route or a stand-in. */
function namesFile(page: Page, { kind, syntax }: Link, written: string): boolean {
  if (kind === 'document') return !BUILT_DOCUMENT.test(written);
  if (syntax === 'rst' && kind !== 'link') return !written.startsWith('/');
  if (GITHUB_ROUTE.test(written) || written.endsWith('.html')) return false;
  const isPage = formatOf(written) !== undefined;
  const isOnSite = audienceOf(page) === 'site';
  if (written.startsWith('/')) return isPage && !isOnSite;
  // A browser resolves raw HTML, from a URL that only the generator knows.
  if (isOnSite) return (isPage || kind === 'image') && syntax !== 'html';
  return written.includes('/') || extname(written) !== '' || WELL_KNOWN.test(written);
}

/** A site fills the gaps of a translation from another language, and generates its API pages. */
function isSupplied(page: Page, path: string): boolean {
  if (audienceOf(page) !== 'site') return false;
  const { project } = page;
  const neutral = (file: string): string => file.replace(LANGUAGE_FOLDER, '');
  const namesakes = namesakesOf(project, path);
  if (namesakes.some((namesake) => neutral(namesake) === neutral(path))) return true;
  const isReference = /(^|\/)(api|reference)\//.test(portablePath(project.root, path));
  return isReference && project.disk.kind(dirname(path)) === 'missing';
}
