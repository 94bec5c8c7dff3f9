import GithubSlugger from 'github-slugger';
import { headingTitle } from '../../syntax/heading.ts';
import { plainText } from '../../syntax/markdown.ts';
import type { Span } from '../../syntax/span.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { memoize } from '../../workspace/memoize.ts';
import { outlineOf } from '../page.ts';

export interface Heading {
  level: number;
  /** As a reader sees it: without markup or `{#id}`. */
  text: string;
  /** Its `{#id}`, or else GitHub's slug, which is numbered when it repeats. */
  anchor: string;
  /** Whole lines. */
  span: Span;
}

const EXPLICIT_ID = /\\?\{(?::|\/\*)? ?#([^\s{}*]+)[^{}]{0,200}\}$/;

export const headingsOf = memoize((file: SourceFile): Heading[] => {
  const slugger = new GithubSlugger();
  return outlineOf(file).blocks.flatMap(({ level, span }) => {
    if (level === undefined) return [];
    const title = headingTitle(file.text.slice(span.start, span.end));
    const id = EXPLICIT_ID.exec(title);
    const text = plainText(title.slice(0, id?.index));
    // GitHub does not trim what an image leaves behind, so its slug may start or end with a dash.
    return { level, text: text.trim(), anchor: id?.[1] ?? slugger.slug(text), span };
  });
});
