// Follows the `prefer` map from one command to the next.

const MAX_STEPS = 16;

export interface Preference {
  avoid: string[];
  use: string[];
}

/** The most specific first. */
export function preferencesOf(map: Record<string, string>): Preference[] {
  const wordsOf = (command: string): string[] => command.trim().split(/\s+/);
  return Object.entries(map)
    .map(([avoid, use]) => ({ avoid: wordsOf(avoid), use: wordsOf(use) }))
    .sort((a, b) => b.avoid.length - a.avoid.length);
}

/**
 * Where the map leads from these words, with the arguments that stay the same left off. Undefined
 * if it leads nowhere, or back to them. `via` holds the programs that start the command.
 */
export function preferenceFor(
  words: string[],
  via: string[],
  all: Preference[],
): Preference | undefined {
  const trail = [words];
  let kept = words.length;
  for (let current = words; trail.length < MAX_STEPS;) {
    const preference = applicable(current, via, all);
    if (preference) {
      kept = Math.min(kept, current.length - preference.avoid.length);
      current = [...preference.use, ...current.slice(preference.avoid.length)];
    }
    const isSame = (other: string[]): boolean => other.join(' ') === current.join(' ');
    if (isSame(words)) return undefined;
    if (trail.some(isSame))
      return {
        avoid: words.slice(0, words.length - kept),
        use: current.slice(0, current.length - kept),
      };
    trail.push(current);
  }
  return undefined;
}

function applicable(words: string[], via: string[], all: Preference[]): Preference | undefined {
  const preference = all.find(({ avoid }) => startsWith(words, avoid));
  if (!preference) return undefined;
  const { avoid, use } = preference;
  // The preferred command may hold the other: `rm -i` for `rm`, `uv run pytest` for `pytest`.
  const isExtended = startsWith(use, avoid) && use.every((word) => words.includes(word));
  const isWrapped = via.includes(use[0] ?? '') && use.includes(avoid[0] ?? '');
  return isExtended || isWrapped ? undefined : preference;
}

function startsWith(words: string[], start: string[]): boolean {
  return start.every((word, index) => words[index] === word);
}
