// Pieces of wording that messages share.

const MAX_QUOTED = 80;

/** The user's own text, on one line and cut to a readable length. */
export function quote(text: string): string {
  const line = text.replace(/(?<!\s)\s*\n\s*/g, ' ');
  return `"${line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED - 1)}…` : line}"`;
}

/** `"a", "b" or "c"` */
export function oneOf(choices: readonly string[]): string {
  return series(choices.map(quote), 'or');
}

/** `a, b and c` */
export function series(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.slice(-1).join('')}`;
}

/** The first items, then `3 more` in place of the others. */
export function truncated(items: readonly string[], limit: number): string[] {
  const rest = items.length - limit;
  return rest > 0 ? [...items.slice(0, limit), `${rest} more`] : [...items];
}

/** `1 file`, `2 files` */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** The lines under their title, and nothing if there are none. */
export function titled(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [title, ...lines] : [];
}

/** The line `Label: a, b`, and none if there are no items. */
export function listLine(label: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`${label}: ${items.join(', ')}`] : [];
}
