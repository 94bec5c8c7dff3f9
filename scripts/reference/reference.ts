import { cacheFolder, isFresh, readCopy } from './docs/cache.ts';
import { pageUrl, type Page } from './docs/pages.ts';
import { findSection, nearHeadings, sectionsOf, shortened, type Section } from './sections.ts';
import { factsOf } from './topic.ts';
import { topicNamed } from './topics/index.ts';

export interface PageState {
  page: Page;
  cache: 'fresh' | 'stale' | 'missing';
  /** Where and when the cached copy was fetched. */
  url?: string;
  checkedAt?: string;
  headings: Pick<Section, 'heading' | 'level'>[];
}

export interface Excerpt extends Omit<Section, 'level'> {
  page: Page;
  cut: boolean;
}

export interface Reference {
  topic: string;
  /** Markdown. */
  facts: string;
  pages: PageState[];
  /** Null when one was asked for and none matches. */
  section?: Excerpt | null;
  nearHeadings?: string[];
}

type PageSection = Section & { page: Page };

export function reference(
  name: string,
  query: string | undefined,
  env: NodeJS.ProcessEnv,
): Reference {
  const topic = topicNamed(name);
  // A topic that is asked for by the name of a page starts with that page.
  const isNamed = (page: Page): number => Number(page === name && name !== topic.name);
  const cached = topic.pages
    .toSorted((a, b) => isNamed(b) - isNamed(a))
    .map((page) => readPage(page, env));
  return {
    topic: topic.name,
    facts: factsOf(topic),
    pages: cached.map(({ state }) => state),
    ...(query !== undefined &&
      lookUp(
        cached.flatMap(({ sections }) => sections),
        query,
      )),
  };
}

function readPage(
  page: Page,
  env: NodeJS.ProcessEnv,
): { state: PageState; sections: PageSection[] } {
  const copy = readCopy(cacheFolder(env), page);
  if (!copy) return { state: { page, cache: 'missing', headings: [] }, sections: [] };
  const sections = sectionsOf(copy.text).map((section) => ({ ...section, page }));
  const cache = isFresh(copy, pageUrl(page, env)) ? 'fresh' : 'stale';
  const headings = sections.map(({ heading, level }) => ({ heading, level }));
  return { state: { page, cache, url: copy.url, checkedAt: copy.checkedAt, headings }, sections };
}

function lookUp(
  sections: PageSection[],
  query: string,
): Pick<Reference, 'section' | 'nearHeadings'> {
  const found = findSection(sections, query);
  if (!found) return { section: null, nearHeadings: nearHeadings(sections, query) };
  const { page, heading, subsections } = found;
  const text = shortened(found.text);
  return { section: { page, heading, text, cut: text !== found.text, subsections } };
}
