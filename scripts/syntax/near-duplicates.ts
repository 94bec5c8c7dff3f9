// Finds texts that share most of their words, without comparing each with every other.
import { wordsIn } from './letters.ts';

export interface Twin<Item> {
  item: Item;
  /** The words in both texts, as a share of the words in either. */
  percent: number;
}

interface Entry<Item> {
  item: Item;
  words: Set<string>;
}

/** Keeps the work linear even when all texts draw on a few words. */
const MAX_ENTRIES_PER_WORD = 50;

/** For each item that has one, another item whose text shares at least `minPercent` of the words. */
export function nearDuplicates<Item>(
  items: readonly Item[],
  textOf: (item: Item) => string,
  minPercent: number,
): Map<Item, Twin<Item>> {
  const entries = items.map((item) => ({ item, words: new Set(wordsIn(textOf(item))) }));
  const keys = rarestWords(entries, minPercent);
  const byWord = new Map<string, Entry<Item>[]>();
  for (const [entry, words] of keys) {
    for (const word of words) {
      const holders = byWord.get(word) ?? [];
      byWord.set(word, holders);
      if (holders.length < MAX_ENTRIES_PER_WORD) holders.push(entry);
    }
  }
  const twins = new Map<Item, Twin<Item>>();
  for (const [entry, words] of keys) {
    const twin = [...new Set(words.flatMap((word) => byWord.get(word) ?? []))].find(
      (other) => other !== entry && sharedPercent(entry, other) >= minPercent,
    );
    if (twin) twins.set(entry.item, { item: twin.item, percent: sharedPercent(entry, twin) });
  }
  return twins;
}

/**
 * The rarest words of each text, one more than it may lack in a twin. With all words in one order,
 * two twins always have one of these in common.
 */
function rarestWords<Item>(entries: Entry<Item>[], minPercent: number): Map<Entry<Item>, string[]> {
  const uses = new Map<string, number>();
  for (const { words } of entries)
    for (const word of words) uses.set(word, (uses.get(word) ?? 0) + 1);
  const byRarity = (a: string, b: string): number =>
    (uses.get(a) ?? 0) - (uses.get(b) ?? 0) || (a < b ? -1 : 1);
  return new Map(
    entries.map((entry) => {
      const spare = Math.floor((entry.words.size * (100 - minPercent)) / 100);
      return [entry, [...entry.words].sort(byRarity).slice(0, spare + 1)];
    }),
  );
}

function sharedPercent({ words: a }: Entry<unknown>, { words: b }: Entry<unknown>): number {
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  return Math.floor((100 * shared) / (a.size + b.size - shared));
}
