import { closestMatch } from 'leven';

function fold(name: string): string {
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
  const closest = closestMatch(fold(name), [...byFold.keys()], { maxDistance });
  return closest === undefined ? undefined : byFold.get(closest);
}
