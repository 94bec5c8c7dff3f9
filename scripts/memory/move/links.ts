// Keeps links working when a part of a Markdown file goes to another folder.
import { dirname, resolve } from 'node:path';
import { slug } from 'github-slugger';
import type { TextEdit } from '../../syntax/edit.ts';
import type { Outline } from '../../syntax/markdown.ts';
import { blankOut } from '../../syntax/markdown-inline.ts';
import { contains, spanAt, type Span } from '../../syntax/span.ts';
import { portablePath } from '../../workspace/paths.ts';
import { flatten, type Section } from '../sections.ts';

export interface Journey {
  text: string;
  outline: Outline;
  section: Section;
  /** The two files. */
  from: string;
  to: string;
}

const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/~$?{]|$)/i;
const DEFINITION = /^ {0,3}\[([^[\]\n^]+)\]:[ \t]*<?([^\s<>]+).*/dgm;
const HTML_TARGET = /(?<=\b(?:src|href)=["'])[^"'\s]+/g;
/** The outer link of `[![badge](image)](target)`. */
const TARGET_AFTER_IMAGE = /(?<=\)\]\()[^\s()]+/g;

/** The edits to links within the section, and to those in the rest that lead into it. */
export function linkEdits(journey: Journey): TextEdit[] {
  const { text, section, from, to } = journey;
  const anchors = new Set(flatten([section]).map(({ heading }) => `#${slug(heading)}`));
  return targetsIn(journey).flatMap((span) => {
    const target = text.slice(span.start, span.end);
    const leaves = contains(section.span, span.start);
    if (!target.startsWith('#')) return leaves ? { span, text: rebased(target, journey) } : [];
    if (leaves === anchors.has(target)) return [];
    return { span, text: (leaves ? linkTo(to, from) : linkTo(from, to)) + target };
  });
}

/** The `[label]: target` lines that each side uses and that would end up on the other. */
export function borrowedDefinitions(journey: Journey): Record<'moved' | 'left', string[]> {
  const { text, section } = journey;
  const { start, end } = section.span;
  const moved = text.slice(start, end).toLowerCase();
  const left = (text.slice(0, start) + text.slice(end)).toLowerCase();
  const borrowed: Record<'moved' | 'left', string[]> = { moved: [], left: [] };
  for (const { index, 0: line, 1: label = '', 2: target = '' } of proseOf(journey).matchAll(
    DEFINITION,
  )) {
    const use = `[${label.toLowerCase()}]`;
    if (contains(section.span, index)) {
      if (left.includes(use)) borrowed.left.push(line);
    } else if (moved.includes(use)) borrowed.moved.push(`[${label}]: ${rebased(target, journey)}`);
  }
  return borrowed;
}

/** The target of a link in the file `from` that leads to `path`. */
export function linkTo(from: string, path: string): string {
  return portablePath(dirname(from), path).replaceAll(' ', '%20');
}

function rebased(target: string, { from, to }: Journey): string {
  if (target.startsWith('#')) return linkTo(to, from) + target;
  if (NOT_RELATIVE.test(target)) return target;
  const [path = ''] = target.split(/[#?]/);
  const slash = path.endsWith('/') ? '/' : '';
  return linkTo(to, resolve(dirname(from), path)) + slash + target.slice(path.length);
}

function targetsIn(journey: Journey): Span[] {
  const prose = proseOf(journey);
  const defined = [...prose.matchAll(DEFINITION)].map(({ indices, 2: target = '' }) =>
    spanAt(indices?.[2]?.[0] ?? 0, target.length),
  );
  const others = [...prose.matchAll(HTML_TARGET), ...prose.matchAll(TARGET_AFTER_IMAGE)].map(
    ({ index, 0: target }) => spanAt(index, target.length),
  );
  const spans = [...journey.outline.links.map(({ span }) => span), ...defined, ...others];
  return [...new Map(spans.map((span) => [span.start, span])).values()];
}

/** The text with its code blanked out. */
function proseOf({ text, outline: { blocks, codeSpans } }: Journey): string {
  const code = blocks.filter(({ kind }) => kind === 'fence' || kind === 'indented-code');
  return blankOut(
    blankOut(
      text,
      code.map(({ span }) => span),
    ),
    codeSpans,
  );
}
