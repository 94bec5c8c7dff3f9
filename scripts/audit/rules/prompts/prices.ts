// Tells a price such as $5 from an argument placeholder. Claude Code replaces both.
import type { Component } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { bodyOf, codeBlockAt, isInCodeSpan, type BodyMatch } from '../../subjects/bodies.ts';
import { isInInlineShell } from '../../subjects/inline-shell.ts';

const PRICE_BEFORE = /(\b(costs?|pays?|prices?|priced at|fee of|charges?|spends?)|[~≈]):? ?[*`]*$/i;
const PRICE_AFTER =
  /^[*`]*( ?\/ ?(mo|month|y|yr|year|week|day|hr?|hour|min|user|seat|call|GB|MTok|1?[MK])\b| (per|each|a (month|year|day)|[mb]illion|USD|fee|credit)\b|\+|[-–]\$?\d\d)/i;
const PLAIN_FIGURE = /\$\d([.,]?\d|[kmb]\b)/i;
const MONEY_WORD =
  /[€£¢]|\b(cost|price|pricing|rate|fee|free|budget|spend|dollar|cent|USD|refund|discount|tip|credit|monthly)s?\b/i;
const QUANTITY_BEFORE = /\b(an?|under|over|above|below|than|up to|only|least|most|worth) [*`]*$/i;
const ROW = /^\s*([-*+] |\|)/;
const BLANK_LINE = /\n\s*\n/;
const SENTENCE_END = /[.!?]\s/;
const REACH = 1000;

/** `promised` is the number of arguments that the frontmatter announces. */
export function isPrice(match: BodyMatch, component: Component, promised: number): boolean {
  const { before, after, groups } = match;
  const index = Number(groups[0]);
  if (index > 9) return true;
  if (!isInText(match, component)) return false;
  if (PRICE_BEFORE.test(before) || PRICE_AFTER.test(after)) return true;
  const context = contextOf(match, component);
  if (index <= promised) return isTableCell(match) && hasFigure(context, component, promised);
  return hasFigure(context, component, promised) || (ROW.test(before) && MONEY_WORD.test(context));
}

/** Whether something that is taken for an argument could be a price after all. */
export function mayBePrice(match: BodyMatch, component: Component, promised: number): boolean {
  const { before, groups } = match;
  if (!isInText(match, component)) return MONEY_WORD.test(before);
  const context = contextOf(match, component);
  return (
    Number(groups[0]) > promised ||
    isTableCell(match) ||
    QUANTITY_BEFORE.test(before) ||
    MONEY_WORD.test(context) ||
    hasFigure(context, component, promised)
  );
}

/** Where a price is usually written: not in a path, a command line or a program. */
function isInText({ span, before, after }: BodyMatch, component: Component): boolean {
  if (isInInlineShell(component, span) || /[a-z]\/$/i.test(before)) return false;
  const block = codeBlockAt(component, span);
  if (block) return /^(text|txt|)$/.test(block.language ?? '');
  return !isInCodeSpan(component, span) || (before.endsWith('`') && after.startsWith('`'));
}

function isTableCell({ before, after }: BodyMatch): boolean {
  return /\|[\s*]*$/.test(before) && /^[\s*]*(\||$)/.test(after);
}

/** Returns the sentence, or the whole list or table with the heading or label above it. */
function contextOf({ text, span, before, after }: BodyMatch, component: Component): string {
  if (!ROW.test(before))
    return `${before.split(SENTENCE_END).at(-1)}${text}${after.split(SENTENCE_END)[0]}`;
  const { file, frontmatter } = component;
  const from = Math.max(frontmatter.bodyStart, span.start - REACH);
  const [own = '', above = ''] = file.text.slice(from, span.start).split(BLANK_LINE).reverse();
  const [rest = ''] = file.text.slice(span.start, span.end + REACH).split(BLANK_LINE, 1);
  return /^\s*#|:\s*$/.test(above) ? `${above}\n${own}${rest}` : own + rest;
}

/** Arguments are numbered without gaps, so a $5 in a body that has no $4 is a figure too. */
function hasFigure(text: string, component: Component, promised: number): boolean {
  const used = numbersInBody(component);
  return (
    PLAIN_FIGURE.test(text) ||
    numbersIn(text).some((number) => number > Math.max(2, promised) && !used.has(number - 1))
  );
}

const numbersInBody = memoize((component: Component) => new Set(numbersIn(bodyOf(component))));

function numbersIn(text: string): number[] {
  return [...text.matchAll(/\$(\d)(?![.,]?\w)/g)].map(([, digit]) => Number(digit));
}
