// How much of a folder the expression of a `find` picks for its action.
import { UNKNOWN, type Argument } from '../../syntax/invocations/invocation.ts';

const ACTION = /^-(?:delete|exec|execdir|ok|okdir)$/;
/** These pick by place or kind, and so leave nothing of value behind. */
const BROAD = /^-(?:m(?:in|ax)depth|depth|d|xdev|mount|follow|a|and|true|print0?|prune|regextype)$/;

export function selectionOf(expression: Argument[]): 'everything' | 'repositories' | 'some' {
  const words = expression.map(({ text }) => text);
  // A test that follows the action comes too late to narrow it.
  const action = words.findIndex((word) => ACTION.test(word));
  const tests = withoutNegated(action < 0 ? words : words.slice(0, action));
  // An action belongs to the last alternative alone.
  const last = tests.slice(tests.findLastIndex((word) => word === '-o' || word === '-or') + 1);

  if (last.some((word, index) => /^-i?name$/.test(word) && last[index + 1] === '.git'))
    return 'repositories';
  return last.some((word, index) => narrows(word, last[index + 1])) ? 'some' : 'everything';
}

function narrows(word: string, value: string | undefined): boolean {
  if (word === '-type') return value !== 'f' && value !== 'd';
  return word.includes(UNKNOWN) || (/^-[a-z]/i.test(word) && !BROAD.test(word) && value !== '*');
}

/** All but a few is as bad as all. */
function withoutNegated(words: string[]): string[] {
  let negated = false;
  let depth = 0;
  return words.filter((word) => {
    if (word === '!' || word === '-not') negated = true;
    else if (!negated) return true;
    else {
      depth += Number(word === '(') - Number(word === ')');
      negated = depth > 0;
    }
    return false;
  });
}
