// While a word is expanded, what the shell has yet to act on is told from quoted text by standing
// as a Unicode non-character. None of these leaves this folder.
import { UNKNOWN, type Argument } from './invocation.ts';

/** Parts two arguments. */
export const BREAK = '\ufdd0';
/** Keeps an argument that is empty. */
export const QUOTED = '\ufdd1';
/** A variable that the line never sets. */
export const UNSET = '\ufdd2';

const WILDCARDS = '*?[';
const WILDCARD_MARKS = '\ufdd3\ufdd4\ufdd5';
const WILDCARD_MARK = /[\ufdd3-\ufdd5]/g;

export function markWildcards(text: string): string {
  return text.replace(/[*?[]/g, (found) => WILDCARD_MARKS.charAt(WILDCARDS.indexOf(found)));
}

/** For text that is not split into arguments. */
export function unmarked(marked: string): string {
  return marked
    .replaceAll(QUOTED, '')
    .replaceAll(BREAK, ' ')
    .replaceAll(UNSET, UNKNOWN)
    .replace(WILDCARD_MARK, (found) => WILDCARDS.charAt(WILDCARD_MARKS.indexOf(found)));
}

export function toArgument(marked: string, written: string): Argument {
  const text = unmarked(marked);
  const isGlob = marked.search(WILDCARD_MARK) >= 0;
  return {
    text,
    known: !text.includes(UNKNOWN),
    glob: isGlob ? unmarked(marked.replace(/[*?[]/g, '\\$&')) : undefined,
    written,
    startsUnset: marked.replaceAll(QUOTED, '').startsWith(UNSET),
  };
}

/** An argument as the value of a variable, so that `for f in *` hands its glob on to `"$f"`. */
export function toValue({ text, glob }: Argument): string {
  return (
    glob?.replace(/\\([*?[])|[*?[]/g, (all, quoted?: string) => quoted ?? markWildcards(all)) ??
    text
  );
}
