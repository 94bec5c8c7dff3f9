// A line is offered for deletion only when every word in it is accounted for. One word that no list
// knows may be the fact that the line was written for, so an unknown word always keeps the line.

const WORD = /[\p{L}\p{N}]+(?:'[a-z]+)?/gu;

/** Longer statements are left alone: they say more than a list of phrases can vouch for. */
export const MAX_JUDGED_LENGTH = 700;

/** Words that join others. None negates, restricts or orders, since that would be an instruction. */
export const GLUE = `a an the and or of to for in on at by with as is are be been it its it's this that
  these those we we're our us you your they them their all any every each always should must will can
  please make sure ensure use using used has have also so from into both such than more most very`;

export type Vocabulary = ReadonlySet<string>;

export function vocabulary(...lists: string[]): Vocabulary {
  return new Set(wordsOf(lists.join(' ')).map(stem));
}

/** In lower case, without emphasis or backticks. */
export function plain(text: string): string {
  return text
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/[*`]|\b_|_\b/g, '');
}

export function wordsOf(text: string): string[] {
  return plain(text).match(WORD) ?? [];
}

export function saysOnly(text: string, ...known: Vocabulary[]): boolean {
  return wordsOf(text).every((word) => known.some((words) => words.has(stem(word))));
}

/** Code, a link, an import, a path or a number. */
export function hasLiteral(text: string): boolean {
  return /[`@<\d]|\]\(|\w[/\\_.]\w/.test(text.replace(/\b(?:e\.g|i\.e)\.|and\/or/gi, ''));
}

export function sentencesOf(text: string): string[] {
  return text.split(/(?<=[.!?])(?<!\b(?:e\.g|i\.e|vs|etc)\.) (?=[\p{Lu}*])/u);
}

/** One pattern for whole phrases, given one to a line. */
export function phrases(list: string, flags = ''): RegExp {
  const lines = list
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  return new RegExp(String.raw`\b(?:${lines.join('|')})\b`, flags);
}

function stem(word: string): string {
  if (word.length <= 3) return word;
  const singular = word.replace(/ies$/, 'y').replace(/(?<!s)s$/, '');
  return singular.replace(/(?<=...)(?:ing|ed|ly|e)$/, '');
}
