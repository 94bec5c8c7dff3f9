// A matcher is a list of exact names if it has only the characters of one, and else a regex.
import { HOOK_EVENTS } from './hook-events.ts';
import { TOOL_ALIASES } from './tools.ts';

export type MatcherForm = 'everything' | 'list' | 'regex' | 'invalid';

export interface Alternative {
  text: string;
  /** Its offset in the matcher. */
  start: number;
}

const LIST = /^[\w ,|-]+$/;
const NARROW_LIST = /^[\w|]+$/;
const REGEX_TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]?|[()|]/gs;

export function matchesEverything(matcher: string): boolean {
  return matcher === '' || matcher === '*' || matcher === '.*';
}

export function matcherForm(event: string, matcher: string): MatcherForm {
  if (matchesEverything(matcher)) return 'everything';
  const list = event === 'FileChanged' || event === 'StopFailure' ? NARROW_LIST : LIST;
  if (list.test(matcher)) return 'list';
  return compile(matcher) ? 'regex' : 'invalid';
}

/** Whether a group fires when the event's subject, such as the tool's name, is `value`. */
export function matcherMatches(event: string, matcher: string, value: string): boolean {
  const subject = HOOK_EVENTS.get(event)?.matches;
  const form = matcherForm(event, matcher);
  if (subject === 'nothing' || form === 'everything') return true;
  const formerNames = [...TOOL_ALIASES].filter(([, now]) => now === value).map(([name]) => name);
  const names = subject === 'tool' ? [value, ...formerNames] : [value];
  if (form === 'list') return listedNames(matcher).some(({ text }) => names.includes(text));
  const pattern = compile(matcher);
  return names.some((name) => pattern?.test(name));
}

export function listedNames(matcher: string): Alternative[] {
  return [...matcher.matchAll(/[^|, ](?:[^|,]*[^|, ])?/g)].map(({ 0: text, index }) => ({
    text,
    start: index,
  }));
}

/** Splits a regex at each `|` that is not inside a group or a character class. */
export function regexAlternatives(pattern: string): Alternative[] {
  const alternatives: Alternative[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of pattern.matchAll(REGEX_TOKEN)) {
    if (token === '(') depth++;
    if (token === ')') depth--;
    if (token !== '|' || depth !== 0) continue;
    alternatives.push({ text: pattern.slice(start, index), start });
    start = index + 1;
  }
  return [...alternatives, { text: pattern.slice(start), start }];
}

function compile(pattern: string): RegExp | undefined {
  try {
    return new RegExp(pattern);
  } catch {
    return undefined;
  }
}
