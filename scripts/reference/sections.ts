import { headingTitle } from '../syntax/heading.ts';
import { wordsIn } from '../syntax/letters.ts';
import { outline, type Block } from '../syntax/markdown.ts';
import { nearestName } from '../syntax/spelling.ts';

export interface Section {
  heading: string;
  level: number;
  /** From its heading to the next that is not below it. */
  text: string;
  subsections: string[];
}

type Heading = Pick<Section, 'heading' | 'level'> & { start: number };

/** With the longest topic, this stays well under the 30,000 characters that Bash shows a model. */
const MAX_SECTION_LENGTH = 12_000;
const MAX_NEAR = 8;

/** The pages write a heading as HTML when it needs an anchor of its own. */
const HTML_HEADING = /^<h([1-6])\b[^>]*>([^]*?)<\/h\1>/;

export function sectionsOf(page: string): Section[] {
  const headings = outline(page).blocks.flatMap((block) => headingOf(page, block) ?? []);
  return headings.map(({ heading, level, start }, index) => {
    const later = headings.slice(index + 1);
    const end = later.find((next) => next.level <= level)?.start ?? page.length;
    const subsections = later.filter((next) => next.start < end).map((next) => next.heading);
    return { heading, level, text: page.slice(start, end).trimEnd(), subsections };
  });
}

/** The first with that very heading, or else the shortest heading that holds all the words. */
export function findSection<Found extends Section>(
  sections: Found[],
  query: string,
): Found | undefined {
  const wanted = wordsIn(query);
  if (wanted.length === 0) return undefined;
  return sections
    .filter(({ heading }) => wanted.every((word) => wordsIn(heading).includes(word)))
    .sort((a, b) => wordsIn(a.heading).length - wordsIn(b.heading).length)[0];
}

/** The headings that share most with the query, allowing for typos and word endings. */
export function nearHeadings(sections: Section[], query: string): string[] {
  const shared = (heading: string): number =>
    wordsIn(query).filter((word) => resemblesAny(word, wordsIn(heading))).length;
  return [...new Set(sections.map(({ heading }) => heading))]
    .filter((heading) => shared(heading) > 0)
    .sort((a, b) => shared(b) - shared(a))
    .slice(0, MAX_NEAR);
}

/** Cuts at the end of a line, and closes a code fence that the cut would leave open. */
export function shortened(text: string): string {
  if (text.length <= MAX_SECTION_LENGTH) return text;
  const kept = text.slice(0, MAX_SECTION_LENGTH).replace(/\n[^\n]*$/, '');
  const last = outline(kept).blocks.at(-1);
  const fence = last?.closed === false && /`{3,}|~{3,}/.exec(kept.slice(last.span.start));
  return fence ? `${kept}\n${fence[0]}` : kept.trimEnd();
}

function headingOf(page: string, { kind, level, span }: Block): Heading | undefined {
  const source = page.slice(span.start, span.end);
  const html = kind === 'html' ? HTML_HEADING.exec(source) : null;
  // Each page opens with a quoted notice that has a heading, but is no section.
  if (!html && (!level || source.startsWith('>'))) return undefined;
  const title = html?.[2] ?? headingTitle(source);
  const heading = title.replace(/[`\\]/g, '').replace(/\s+/g, ' ').trim();
  return { heading, level: level ?? Number(html?.[1]), start: span.start };
}

function resemblesAny(word: string, words: string[]): boolean {
  if (word.length > 3 && words.some((other) => other.includes(word))) return true;
  return nearestName(word, words) !== undefined;
}
