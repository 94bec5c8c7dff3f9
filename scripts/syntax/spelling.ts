import { closestMatch } from 'leven';

/** A name without its letter case and separators. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, '');
}

/** The known name that differs from `name` only in case or separators: not a guess. */
export function respelling(name: string, known: Iterable<string>): string | undefined {
  const folded = fold(name);
  return [...known].find((candidate) => candidate !== name && fold(candidate) === folded);
}

/** The known name that `name` is probably a typo of: a guess. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const byFold = new Map([...known].map((candidate) => [fold(candidate), candidate]));
  const maxDistance = name.length < 4 ? 0 : name.length < 9 ? 1 : 2;
  const folded = fold(name);
  // Two swapped letters are one slip, though they count as two edits.
  const swapped = maxDistance === 1 ? swapsOf(folded).find((swap) => byFold.has(swap)) : undefined;
  const closest = closestMatch(folded, [...byFold.keys()], { maxDistance }) ?? swapped;
  return closest === undefined ? undefined : byFold.get(closest);
}

/** For a word typed at a prompt, which may also be cut short. */
export function intendedWord(word: string, known: readonly string[]): string | undefined {
  const begun = known.filter((candidate) => fold(candidate).startsWith(fold(word)));
  return nearestName(word, known) ?? (fold(word) && begun.length === 1 ? begun[0] : undefined);
}

function swapsOf(name: string): string[] {
  return Array.from(
    { length: name.length - 1 },
    (_, at) => name.slice(0, at) + name.charAt(at + 1) + name.charAt(at) + name.slice(at + 2),
  );
}
