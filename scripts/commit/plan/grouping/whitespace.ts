import { withPlainLineEnds } from '../../../syntax/span.ts';
import { LINK_MODE } from '../../../workspace/git/modes.ts';
import { ecosystemOf } from '../../../workspace/roles/ecosystem.ts';
import type { Change } from '../changes/change.ts';

const INDENTATION_COUNTS =
  /\.(pyi?|ya?ml|mk|sass|pug|haml|hs|fs|nim|coffee)$|(^|\/)(GNUm|[Mm])akefile$/;
/** A comment or a string is one token, since the space inside it, and where it ends, matter. */
const TOKEN =
  /(?:\/\/|#)(?:.*\S)?|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|`[^`]*`?|[\p{L}\p{N}_$]+|\+\+|--|\S/gu;
const WORD = /"[^"\n]*"|'[^'\n]*'|\S+/g;

export function isWhitespaceOnly({ path, from, before, after }: Change): boolean {
  if (before?.text === undefined || after?.text === undefined || from !== undefined) return false;
  if (before.mode !== after.mode || before.mode === LINK_MODE) return false;
  if (before.text.replace(/\s/g, '') !== after.text.replace(/\s/g, '')) return false;
  return essenceOf(path, before.text) === essenceOf(path, after.text);
}

/** The text without the space that means nothing in its language. */
function essenceOf(path: string, text: string): string {
  const isCode = ecosystemOf(path) !== undefined || path.endsWith('.json');
  const tokensOf = (piece: string): string => piece.match(isCode ? TOKEN : WORD)?.join(' ') ?? '';
  const countsIndentation = INDENTATION_COUNTS.test(path);
  if (isCode && !countsIndentation) return tokensOf(withPlainLineEnds(text));
  return text
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '')
    .map((line) => (countsIndentation ? line.slice(0, line.search(/\S/)) : '') + tokensOf(line))
    .join('\n');
}
