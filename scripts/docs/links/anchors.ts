import GithubSlugger from 'github-slugger';
import type { SourceFile } from '../../workspace/disk.ts';
import { memoize } from '../../workspace/memoize.ts';
import { headingsOf } from './headings.ts';
import { renderedTextOf } from './rendered-text.ts';

const ID = /\s(?:id|name)=\{?["']?([^\s"'<>{}]+)|\{:? ?#([^\s{}]+)|^\(([^\s()]+)\)=/gm;
const HTML_HEADING = /<h[1-6](?:\s[^<>]*)?>([^]{0,500}?)<\/h[1-6]>/g;
/** Under an admonition or inside a component, only a generator sees a heading. */
const ANY_HEADING = /^[ \t]*#{1,6} (.+)/gm;
const GENERATED_CONTENT =
  /^::: ?\w+\.|--8<--|\{\{ ?[#<%]|\{%-? ?include|@include|\{!|^import |```\{|<(?:Param|Response)Field|<Accordion|<Step\b/m;

/** The fragments that lead somewhere on a Markdown page, as GitHub renders it. */
export const anchorsOf = memoize((file: SourceFile): Set<string> => {
  const text = renderedTextOf(file);
  const slugger = new GithubSlugger();
  return new Set([
    ...headingsOf(file).map(({ anchor }) => anchor),
    ...[...text.matchAll(ID)].map((match) => match[1] ?? match[2] ?? match[3] ?? ''),
    ...[...text.matchAll(HTML_HEADING)].flatMap(({ index, 0: { length } }) => {
      const title = file.text.slice(index, index + length).replace(/<[^<>]*>/g, '');
      return [slugger.slug(title), slugger.slug(title.trim())];
    }),
  ]);
});

/** Whether some site generator could give the page this fragment. */
export function mayBeGenerated(file: SourceFile, fragment: string): boolean {
  const essences = essencesOf(file);
  const unnumbered = fragment.replace(/[-_]\d+$/, '');
  return !essences || essences.has(essenceOf(fragment)) || essences.has(essenceOf(unnumbered));
}

/** What all generators' slugs have in common: the letters and digits, after any leading number. */
export function essenceOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/^\d+/, '');
}

/** Undefined where the page takes in content, with headings of its own. */
const essencesOf = memoize((file: SourceFile): Set<string> | undefined => {
  if (GENERATED_CONTENT.test(file.text)) return undefined;
  const titles = [
    ...headingsOf(file).map(({ text }) => text),
    ...[...file.text.matchAll(ANY_HEADING)].map(([, title = '']) => title),
  ];
  const variants = titles.flatMap((title) => [title, title.replace(/[^ -~]/g, '')]);
  return new Set([...anchorsOf(file), ...variants].map(essenceOf));
});
