// Pairs the matches after an edit with those before it.
import { wordsIn } from '../../syntax/letters.ts';

export interface Match {
  text: string;
  /** Counted from 1. */
  line: number;
  lineText: string;
  /** Where the match starts in its line, counted from 0. */
  offset: number;
}

/** Each old match accounts for one found match of the same text. These are left over, in order. */
export function unpaired(old: Match[], found: Match[]): Match[] {
  const withLine = ({ text, lineText }: Match): string => `${lineText.trim()}\n${text}`;
  const removed = without(old, found, withLine);
  const candidates = without(found, old, withLine);

  // A line that was edited keeps most of its words, so the line left over is the one that is new.
  const oldWords = new Set([...new Set(removed.map(({ lineText }) => lineText))].flatMap(wordsIn));
  const likeness = new Map<string, number>();
  for (const lineText of new Set(candidates.map((match) => match.lineText))) {
    const words = wordsIn(lineText);
    likeness.set(lineText, words.filter((word) => oldWords.has(word)).length / (words.length + 1));
  }
  const likenessOf = ({ lineText }: Match): number => likeness.get(lineText) ?? 0;
  candidates.sort((a, b) => likenessOf(b) - likenessOf(a));
  return without(candidates, removed, ({ text }) => text).sort((a, b) => a.line - b.line);
}

function without(matches: Match[], others: Match[], keyOf: (match: Match) => string): Match[] {
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return matches.filter((match) => {
    const key = keyOf(match);
    const left = counts.get(key) ?? 0;
    counts.set(key, left - 1);
    return left <= 0;
  });
}
