// Tests for one name of a path against one name of a glob.

/** No escaped piece holds it, and no file name. */
const STAR = '\0';

/** As in `find -name`, where a wildcard matches a leading dot too. */
export function nameMatcher(glob: string): (name: string) => boolean {
  const source = glob.replace(/\\.|\[[!^]?[^\]]+\]|\*+|[^\w]/gs, (piece) => {
    if (piece.startsWith('*')) return STAR;
    if (piece === '?') return '.';
    if (piece.length > 2) return piece.replace(/^\[!/, '[^');
    return `\\u${piece
      .charCodeAt(piece.length - 1)
      .toString(16)
      .padStart(4, '0')}`;
  });
  try {
    const pattern = new RegExp(`^${withoutBacktracking(source)}$`, 's');
    return (name) => pattern.test(name);
  } catch {
    // A range that runs backwards matches nothing.
    return () => false;
  }
}

/** What stands between two stars is settled at its first match, or `*a*a*a*b` would take ages. */
function withoutBacktracking(source: string): string {
  const [first = '', ...others] = source.split(STAR);
  const last = others.pop();
  const middle = others.map((piece, index) => `(?=(.*?${piece}))(?:\\${index + 1})`).join('');
  return last === undefined ? first : `${first}${middle}.*${last}`;
}

/** As the shell expands it: a hidden name matches only where the dot is spelled out. */
export function shellNameMatcher(glob: string): (name: string) => boolean {
  const matches = nameMatcher(glob);
  return (name) => matches(name) && (glob.startsWith('.') || !name.startsWith('.'));
}
