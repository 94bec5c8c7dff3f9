// Each matcher, taken apart into the alternatives that its author meant to match something.
import { isDeepStrictEqual } from 'node:util';
import { HOOK_EVENTS, type MatcherSubject } from '../../../host/hook-events.ts';
import {
  listedNames,
  matcherForm,
  matcherMatches,
  regexAlternatives,
} from '../../../host/hook-matcher.ts';
import type { Alternative, MatcherForm } from '../../../host/hook-matcher.ts';
import { TOOL_ALIASES, TOOLS } from '../../../host/tools.ts';
import { itemsOf, nodeAt, plainValue, stringAt, type StringNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { setString, type Fix } from '../../fix.ts';
import { quote } from '../../../syntax/phrases.ts';
import { hookGroups, type HookGroup } from '../../subjects/hooks.ts';

export interface Matcher extends HookGroup {
  written: StringNode;
  subject: MatcherSubject;
  form: MatcherForm;
  parts: Part[];
}

export interface Part extends Alternative {
  /** Whether it must match from the first character of a name. */
  isAnchored: boolean;
}

export const TOOL_NAMES: readonly string[] = [...TOOLS, ...TOOL_ALIASES.keys()];

const ONE_GROUP = /^(\^?\((?:\?:)?)([^()]*)\)\$?$/;
const CONDITION = /[=!]=|&&|\smatches\s|\btool_(input|name)\b/;
/** Flags on a group are valid for Claude Code, and not for every Node that runs this. */
const FLAGGED_GROUP = /\(\?[-ims]+:/;

/** The matchers that narrow their event and can be tried without risk. */
export const matchers = memoize((setup: Setup): Matcher[] =>
  hookGroups(setup).flatMap((group) => {
    const written = stringAt(group.node, 'matcher');
    // Claude Code turns an agent's own Stop into SubagentStop.
    const isAgentStop = group.block.source === 'agent' && group.event === 'Stop';
    const subject = isAgentStop ? 'unknown' : HOOK_EVENTS.get(group.event)?.matches;
    if (!written || !subject || subject === 'unknown') return [];
    const form = matcherForm(group.event, written.value);
    if (form === 'everything' || FLAGGED_GROUP.test(written.value)) return [];
    if (form === 'regex' && mayBacktrack(written.value)) return [];
    return [{ ...group, written, subject, form, parts: partsOf(written.value, form) }];
  }),
);

/** Whether it is written as code, such as `tool == "Bash"`. */
export function isCondition({ written }: Matcher): boolean {
  return CONDITION.test(written.value);
}

export function covers({ event, written }: Matcher, name: string): boolean {
  return matcherMatches(event, written.value, name);
}

export function runsTheSame(one: Matcher, other: Matcher): boolean {
  if (one.block !== other.block || one.event !== other.event) return false;
  const [first, second] = [one, other].map(({ node }) =>
    itemsOf(nodeAt(node, 'hooks')).map(plainValue),
  );
  return isDeepStrictEqual(first, second);
}

/** The clause that opens a message about a part that matches nothing. */
export function neverRuns({ parts }: Matcher, { text }: Alternative): string {
  return `This hook never runs${parts.length > 1 ? ` for ${quote(text)}` : ''}`;
}

export function replacePart({ block, written }: Matcher, part: Alternative, text: string): Fix {
  const { value } = written;
  const end = part.start + part.text.length;
  return setString(block.file, written, value.slice(0, part.start) + text + value.slice(end));
}

function partsOf(matcher: string, form: MatcherForm): Part[] {
  if (form === 'list') return listedNames(matcher).map((name) => ({ ...name, isAnchored: true }));
  const [, opening = '', inner = matcher] = ONE_GROUP.exec(matcher) ?? [];
  return regexAlternatives(inner).map(({ text, start }) => ({
    text,
    start: start + opening.length,
    isAnchored: opening.startsWith('^') || text.startsWith('^'),
  }));
}

/** A stranger's regex is run on a few dozen short names, which must not take long. */
function mayBacktrack(pattern: string): boolean {
  const choices = (text: string): number => text.match(/[*+{]|[^(]\?|\|[^()|]*\)/g)?.length ?? 0;
  return (
    /\)[*+{]/.test(pattern) || regexAlternatives(pattern).some(({ text }) => choices(text) > 4)
  );
}
