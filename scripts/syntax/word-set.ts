/** For tables of names, which read best as words with white space between them. */
export function wordSet(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}
