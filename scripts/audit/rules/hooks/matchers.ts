// Each matcher, taken apart into the alternatives that its author meant to match something.
import { HOOK_EVENTS, type MatcherSubject } from '../../../host/hook-events.ts';
import {
  listedNames,
  matcherForm,
  matcherMatches,
  matchesEverything,
  regexAlternatives,
} from '../../../host/hook-matcher.ts';
import type { Alternative, MatcherForm } from '../../../host/hook-matcher.ts';
import { TOOL_ALIASES, TOOLS } from '../../../host/tools.ts';
import { stringAt, type StringNode } from '../../../syntax/tree.ts';
import { searchWithin } from '../../../syntax/user-pattern.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { setString, type Fix } from '../../fix.ts';
import { quote } from '../../../syntax/phrases.ts';
import { hookGroups, type HookGroup } from '../../subjects/hooks.ts';
import { actionsIn } from './handlers.ts';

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

/** All the patterns of a setup that may backtrack share this time. */
export const MATCH_TIMEOUT_MS = 1000;
const MCP_TOOL_SAMPLE = 'mcp__plugin_example_server__list_open_pull_requests';

const writtenMatchers = memoize((setup: Setup): Matcher[] =>
  hookGroups(setup).flatMap((group) => {
    const written = stringAt(group.node, 'matcher');
    // Claude Code turns an agent's own Stop into SubagentStop.
    const isAgentStop = group.block.source === 'agent' && group.event === 'Stop';
    const subject = isAgentStop ? 'unknown' : HOOK_EVENTS.get(group.event)?.matches;
    if (!written || !subject || subject === 'unknown') return [];
    const form = matcherForm(group.event, written.value);
    if (form === 'everything' || FLAGGED_GROUP.test(written.value)) return [];
    return [{ ...group, written, subject, form, parts: partsOf(written.value, form) }];
  }),
);

/** The matchers that did not finish a trial run in time. No rule may run them again. */
export const slowMatchers = memoize((setup: Setup): Matcher[] => {
  const pending = new Set(writtenMatchers(setup).filter(mayBacktrack));
  if (pending.size === 0) return [];
  const names = [...TOOL_NAMES, MCP_TOOL_SAMPLE, ...setup.components.map(({ name }) => name)];
  searchWithin(MATCH_TIMEOUT_MS, () => {
    for (const matcher of pending) {
      const patterns = [matcher.written.value, ...matcher.parts.map(({ text }) => text)];
      const subjects = typeof matcher.subject === 'string' ? names : matcher.subject;
      for (const pattern of patterns)
        for (const name of subjects) matcherMatches(matcher.event, pattern, name);
      pending.delete(matcher);
    }
  });
  return [...pending];
});

/** The matchers that narrow their event and can be tried without risk. */
export const matchers = memoize((setup: Setup): Matcher[] =>
  writtenMatchers(setup).filter((matcher) => !slowMatchers(setup).includes(matcher)),
);

/** Whether it is written as code, such as `tool == "Bash"`. */
export function isCondition({ written }: Matcher): boolean {
  return CONDITION.test(written.value);
}

export function covers({ event, written }: Matcher, name: string): boolean {
  return matcherMatches(event, written.value, name);
}

/** Returns what the groups beside this one, itself included, run for `name`. */
export function actionsFor(name: string, { block, event }: Matcher, setup: Setup): string[] {
  const isBeside = (group: HookGroup): boolean => group.block === block && group.event === event;
  const unfiltered = hookGroups(setup).filter(({ node }) =>
    matchesEverything(stringAt(node, 'matcher')?.value ?? ''),
  );
  const covering = matchers(setup).filter((other) => isBeside(other) && covers(other, name));
  return [...unfiltered.filter(isBeside), ...covering].flatMap(({ node }) => actionsIn(node));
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

function mayBacktrack({ form, written: { value } }: Matcher): boolean {
  if (form !== 'regex') return false;
  const choices = (text: string): number => text.match(/[*+{]|[^(]\?|\|[^()|]*\)/g)?.length ?? 0;
  return /\)[*+{]/.test(value) || regexAlternatives(value).some(({ text }) => choices(text) > 4);
}
