// How much of a folder the expression of a `find` picks for its action.
import { UNKNOWN, type Argument } from '../../syntax/invocations/invocation.ts';

type Selection = 'everything' | 'repositories' | 'some';

const ACTION = /^-(?:delete|exec|execdir|ok|okdir)$/;
/** These pick by place alone, or not at all. */
const BROAD = /^-(?:m(?:in|ax)depth|depth|d|xdev|mount|follow|a|and|true|print0?|prune|regextype)$/;

/** An action that is not recursive, such as `-delete`, fails on a folder that holds anything. */
export function selectionOf(expression: Argument[], isRecursive: boolean): Selection {
  const words = expression.map(({ text }) => text);
  // A test that follows the action comes too late to narrow it.
  const action = words.findIndex((word) => ACTION.test(word));
  const pending = (action < 0 ? words : words.slice(0, action)).reverse();
  // An action belongs to the last alternative alone.
  return readAlternatives(pending, isRecursive).at(-1) ?? 'everything';
}

/** Takes words from the end of `pending`, as far as a closing parenthesis. */
function readAlternatives(pending: string[], isRecursive: boolean): Selection[] {
  const alternatives: Selection[] = [];
  let current: Selection = 'everything';
  for (let word = pending.pop(); word !== undefined && word !== ')'; word = pending.pop()) {
    if (word === '-o' || word === '-or') {
      alternatives.push(current);
      current = 'everything';
      continue;
    }
    const test = readTest(word, pending, isRecursive);
    if (test !== 'everything' && current !== 'repositories') current = test;
  }
  return [...alternatives, current];
}

function readTest(word: string, pending: string[], isRecursive: boolean): Selection {
  if (word === '!' || word === '-not') {
    readTest(pending.pop() ?? '', pending, isRecursive);
    // All but a few is as bad as all.
    return 'everything';
  }
  if (word === '(') {
    const alternatives = readAlternatives(pending, isRecursive);
    if (alternatives.includes('everything')) return 'everything';
    return alternatives.includes('repositories') ? 'repositories' : 'some';
  }
  const value = pending.at(-1);
  if (word === '-type')
    return value === 'f' || (value === 'd' && isRecursive) ? 'everything' : 'some';
  if (/^-i?name$/.test(word) && value === '.git') return 'repositories';
  const isTest = /^-[a-z]/i.test(word) && !BROAD.test(word) && value !== '*';
  // An unknown word may be a test, unless it is the value of the one before.
  if (word.startsWith('-') && value?.includes(UNKNOWN)) pending.pop();
  return isTest || word.includes(UNKNOWN) ? 'some' : 'everything';
}
