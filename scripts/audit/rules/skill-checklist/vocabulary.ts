// The words of a description that tie it to its skill, judged by the skill's own body.
import { LETTERS, SPACED_BEYOND_ASCII, UNSPACED } from '../../../syntax/letters.ts';
import { listingText } from '../../../host/skill-listing.ts';
import { passagesOf, type Passage } from '../../../syntax/passages.ts';
import { contains, lineAround } from '../../../syntax/span.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { bodyOf } from '../../subjects/bodies.ts';
import { FUNCTION_WORD } from './function-words.ts';

/** A single quote counts only at the edge of a word, where it is no apostrophe. */
const SINGLE_QUOTED = `(?<![${LETTERS}\\d])['‘](?:[^'‘’]|(?<=[${LETTERS}])['’](?=[${LETTERS}])){2,200}['’](?![${LETTERS}\\d])`;
const QUOTED = new RegExp(
  `"[^"]{2,200}"|[“„][^“”]{2,200}[”“]|«[^«»]{2,200}»|「[^「」]{2,200}」|${SINGLE_QUOTED}`,
  'g',
);
const UNSPACED_CHARACTER = new RegExp(`[${UNSPACED}]`);
const WORD_CHARACTER = new RegExp(`[A-Za-z${SPACED_BEYOND_ASCII}\\d]`);
/** Scripts without spaces are cut into pairs of characters. */
const WORD = new RegExp(`[${UNSPACED}]{2}|${WORD_CHARACTER.source}{2,}`, 'g');
const ENDING = /(?<=.{3})(?:ations?|ating|ate[sd]?|ions?|ing|ies|ed|es|[esy])$/;
/** How much longer than its stem a word may be, and still be a form of it. */
const MAX_ENDING_LENGTH = 6;

/** The different phrases that the description and `when_to_use` put in quotes. */
export function triggerPhrasesOf({ frontmatter }: Component): string[] {
  const quoted = listingText(frontmatter.fields).match(QUOTED) ?? [];
  const phrases = quoted.map((phrase) => phrase.slice(1, -1).trim().replace(/[,.]$/, ''));
  return [...new Map(phrases.map((phrase) => [phrase.toLowerCase(), phrase])).values()];
}

/** Keeps the offsets of the rest. */
export function withoutQuotedPhrases(text: string): string {
  return text.replace(QUOTED, (phrase) => ' '.repeat(phrase.length));
}

/** The words of the description that the body uses twice, or once in a heading or code. The name counts as a heading. */
export const domainTermsOf = memoize((skill: Component): string[] => {
  const body = `# ${skill.name}\n${bodyOf(skill)}`.toLowerCase();
  let passages: Passage[] | undefined;
  const standsOut = (offset: number): boolean => {
    const before = body.slice(lineAround(body, offset).start, offset);
    if (before.split('`').length % 2 === 0) return true;
    passages ??= passagesOf(body);
    return passages.some(({ kind, span }) => kind !== 'paragraph' && contains(span, offset));
  };
  const words = contentWordsOf(listingText(skill.frontmatter.fields));
  return [...new Map(words.map((word) => [stemOf(word), word]))].flatMap(([stem, word]) => {
    const first = findForm(body, stem, 0);
    if (first === undefined) return [];
    return findForm(body, stem, first + 1) !== undefined || standsOut(first) ? [word] : [];
  });
});

export function isSpecific(phrase: string, skill: Component): boolean {
  const stems = domainTermsOf(skill).map(stemOf);
  return contentWordsOf(phrase).some((word) => stems.includes(stemOf(word)));
}

function contentWordsOf(text: string): string[] {
  const words = text.toLowerCase().match(WORD) ?? [];
  return words.filter((word) => !FUNCTION_WORD.test(word) && !/^\d+$/.test(word));
}

function stemOf(word: string): string {
  return word.replace(ENDING, '');
}

/** Where a word with this stem next stands. */
function findForm(body: string, stem: string, from: number): number | undefined {
  const isUnspaced = UNSPACED_CHARACTER.test(stem);
  for (let at = body.indexOf(stem, from); at !== -1; at = body.indexOf(stem, at + 1)) {
    if (isUnspaced) return at;
    if (WORD_CHARACTER.test(body.charAt(at - 1))) continue;
    const [word = ''] = body.slice(at, at + stem.length + MAX_ENDING_LENGTH + 1).match(WORD) ?? [];
    if (word === stem || stemOf(word) === stem) return at;
  }
  return undefined;
}
