// Code fences as their author meant them, found without parsing the rest of the Markdown.
// For fences as they are rendered, mistakes and all, see passages.ts.
import { lineAround, spanAt, type Span } from './span.ts';

export interface FenceLine {
  /** The indentation and the quote or list markers before the fence. */
  lead: string;
  marker: string;
  info: string;
  /** From the marker to the end of the line. */
  span: Span;
}

export interface Fence {
  opening: FenceLine;
  closing: FenceLine | undefined;
}

const FENCE_LINE = /^([ \t>]*(?:(?:[-*+]|\d{1,9}[.)]) +)?)(`{3,}(?!`)|~{3,}(?!~))(.*)$/gm;
/** A fence that is indented by this much more than the open one is part of its code. */
const CODE_INDENT = 4;

/**
 * The outermost fences from `start` on. Unlike in Markdown, a fence with a language opens a block
 * inside a block, so that the lines which close a nested sample are not taken for openings.
 */
export function fencesIn(text: string, start: number): Fence[] {
  const fences: Fence[] = [];
  let depth = 0;
  for (const line of fenceLines(text, start)) {
    const current = depth > 0 ? fences.at(-1) : undefined;
    if (!current) {
      if (isStrayClosing(line, text)) continue;
      fences.push({ opening: line, closing: undefined });
      depth = 1;
    } else if (couldClose(line, current.opening)) {
      depth += line.info === '' ? -1 : 1;
      if (depth === 0) current.closing = line;
    }
  }
  return fences;
}

function* fenceLines(text: string, start: number): Generator<FenceLine> {
  for (const match of text.slice(start).matchAll(FENCE_LINE)) {
    const [, lead = '', marker = '', rest = ''] = match;
    // With more backticks on the line, it is inline code.
    if (marker.startsWith('`') && rest.includes('`')) continue;
    const span = spanAt(start + match.index + lead.length, marker.length + rest.length);
    yield { lead, marker, info: rest.trim(), span };
  }
}

/** What is left over when a sample with fences of its own ends too early: code starts at once. */
function isStrayClosing({ info, span }: FenceLine, text: string): boolean {
  const next = text.indexOf('\n', span.end) + 1;
  return info === '' && (next === 0 || text.slice(next, lineAround(text, next).end).trim() === '');
}

function couldClose({ lead, marker }: FenceLine, opening: FenceLine): boolean {
  return marker.startsWith(opening.marker) && lead.length < opening.lead.length + CODE_INDENT;
}
