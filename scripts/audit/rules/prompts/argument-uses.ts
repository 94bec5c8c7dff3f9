// How a skill or command takes its arguments.
import { argumentNames, POSITIONAL_PLACEHOLDER } from '../../../host/placeholders.ts';
import { nodeAt } from '../../../syntax/tree.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import {
  bodyOf,
  codeBlockAt,
  isInSample,
  matchesIn,
  type BodyMatch,
} from '../../subjects/bodies.ts';
import { isInInlineShell } from '../../subjects/inline-shell.ts';
import { isPrice } from './prices.ts';

export interface Positional extends BodyMatch {
  index: number;
  /** What its author seems to mean by it. Claude Code replaces them all alike. */
  meaning: 'argument' | 'amount' | 'code' | 'sample';
}

const FOREIGN_CODE = /\b([gm]?awk|perl|(ba)?sh -c|WHERE|VALUES|LIMIT)\b|\.replace\(/;
const EXPLANATION = /\b(positional|individual arguments)\b/i;
const SHELL_FENCE = /^(bash|sh|shell|zsh|console|text|txt|!|$)/;
/** In these languages a bare `$1` means nothing, so one that is assigned is there to be filled in. */
const DOLLARLESS_FENCE = /^(py|python|js|javascript|ts|typescript)$/;
const ASSIGNMENT = /\w( = ["']?|: ["'])$/;
/** Signs that a shell block defines a script or a function, which has arguments of its own. */
const OWN_ARGUMENTS =
  /^[ \t]*(#!|(function )?[\w-]+ ?\(\) ?\{|local |shift\b)|\bg?awk\b.{0,500}\{[ \t]*$/m;

export const positionalsOf = memoize((component: Component): Positional[] =>
  matchesIn(component, POSITIONAL_PLACEHOLDER).map((match) => ({
    ...match,
    index: Number(match.groups[0]),
    meaning: meaningOf(match, component),
  })),
);

/** The arguments that the frontmatter promises, by their names or by the parts of the hint. */
export function promisedArguments({ file, frontmatter }: Component): string[] {
  const names = argumentNames(frontmatter.fields);
  const hint = nodeAt(frontmatter.fields, 'argument-hint');
  if (names.length > 0 || !hint || hint.type === 'null') return names;
  // As written, because YAML reads `[file]` as a list.
  const written = file.text.slice(hint.span.start, hint.span.end).replace(/^["']|["']$/g, '');
  return partsOfHint(written);
}

export function partsOfHint(hint: string): string[] {
  return hint.match(/\[[^[\]]*\]|<[^<>]*>|[^\s[\]<>]+/g) ?? [];
}

/** Whether a hint stands for any number of words. */
export function isOpenEnded(parts: readonly string[]): boolean {
  return /\.\.\.|…|--\w/.test(parts.join(''));
}

/** Whether a part of a hint, such as [message] or [files...], stands for any number of words. */
export function isFreeTextHint(part: string): boolean {
  return /\.\.\.|…|message|descri|query|question|prompt|text|title|note|task|topic|idea|request|context|instruction/i.test(
    part,
  );
}

export function takesArguments(component: Component): boolean {
  return promisedArguments(component).length > 0 || bodyOf(component).includes('$ARGUMENTS');
}

/** The positional placeholders of a body that never asks for the first argument. */
export function countedFromOne(component: Component): Positional[] {
  const uses = positionalsOf(component).filter(({ meaning }) => meaning === 'argument');
  const body = bodyOf(component);
  const [firstName] = argumentNames(component.frontmatter.fields);
  const usesFirst =
    body.includes('$ARGUMENTS[0]') || (firstName !== undefined && body.includes(`$${firstName}`));
  return !usesFirst && Math.min(...uses.map(({ index }) => index)) === 1 ? uses : [];
}

/** In a fence, `$1` may as well belong to the code that is shown. */
export function isOutsideFences(uses: readonly Positional[], component: Component): boolean {
  return uses.some(({ span }) => isInInlineShell(component, span) || !codeBlockAt(component, span));
}

function meaningOf(match: BodyMatch, component: Component): Positional['meaning'] {
  const { span, before, after } = match;
  if (FOREIGN_CODE.test(before)) return 'code';
  if (isInInlineShell(component, span)) return 'argument';
  if (isInSample(component, span) || EXPLANATION.test(before + after)) return 'sample';
  const block = codeBlockAt(component, span);
  if (block) {
    if (DOLLARLESS_FENCE.test(block.language ?? '') && ASSIGNMENT.test(before)) return 'argument';
    const code = component.file.text.slice(block.span.start, block.span.end);
    if (!SHELL_FENCE.test(block.language ?? '') || OWN_ARGUMENTS.test(code)) return 'code';
  }
  return isPrice(match, component, promisedArguments(component).length) ? 'amount' : 'argument';
}
