// Text that looks like an argument placeholder and that Claude Code does not fill in.
import { argumentNames } from '../../../host/placeholders.ts';
import { respelling } from '../../../syntax/spelling.ts';
import { entryOf } from '../../../syntax/tree.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import {
  bodyOf,
  codeBlockAt,
  isInCode,
  isInSample,
  matchesIn,
  type BodyMatch,
} from '../../subjects/bodies.ts';
import { isInInlineShell } from '../../subjects/inline-shell.ts';
import { promisedArguments, takesArguments } from './argument-uses.ts';

export interface StrayArgument extends BodyMatch {
  /** The placeholder that would be filled in. */
  meant: string;
  /** False where it may be a variable of some code, or a blank for the model to fill. */
  isCertain: boolean;
  /** False where `meant` would not work in its place, or would replace a name that may mean something else. */
  isReplaceable: boolean;
  /** A guess, or something that the model can fill in by itself. */
  isWeak: boolean;
}

const LOOKALIKE =
  /(?<![\\$\w])(?:\$\{([\w-]+)(?::-[^}\n]*)?\}|\$([A-Za-z]\w*(?:-[a-z]+)*|[@*](?![*\w]))|\{\{ ?([\w-]+) ?\}\}|\{(ARGUMENTS)\})/g;
const ALL_ARGUMENTS = /^(args?|arguments?|arguements|[@*])$/i;
const INPUT = /^(user_)?input$/i;

export const strayArguments = memoize((component: Component): StrayArgument[] => {
  const isFed = /\$(ARGUMENTS|0(?![.,]?\d))/.test(bodyOf(component));
  // It expects input, and no working placeholder takes it.
  const isStarved = !isFed && (component.kind === 'command' || takesArguments(component));
  const matches = matchesIn(component, LOOKALIKE);
  const strays = matches.flatMap((match): StrayArgument[] => {
    const { text, span, groups } = match;
    const name = groups.find(Boolean) ?? '';
    const meant = meantBy(name, component, isFed);
    if (!meant || text === meant || isOwnVariable(name, bodyOf(component))) return [];
    const isLive = isInInlineShell(component, span) || !isInCode(component, span);
    const isUnmistakable =
      name === 'ARGUMENTS' || argumentNames(component.frontmatter.fields).includes(name);
    if (!isUnmistakable && !(isStarved && (isLive || isInPlainCommand(match, component))))
      return [];
    if (isInSample(component, span)) return [];
    // Without its braces, it would lose a default or run into the next word.
    const needsBraces = /:-[^}]/.test(text) || /^\w/.test(match.after);
    const isSpelling = isUnmistakable || ALL_ARGUMENTS.test(name) || /^\d$/.test(name);
    const isCertain =
      isLive && (isUnmistakable || ALL_ARGUMENTS.test(name) || /^\$\{\d/.test(text));
    // Without a hint, `$@` or `$args` may be spoken of as part of a language.
    const mayBeTopic = !isUnmistakable && text.startsWith('$') && !takesArguments(component);
    const hasInput = isFed && meant === '$ARGUMENTS';
    const isWeak = isCertain
      ? !isInInlineShell(component, span) && (mayBeTopic || hasInput)
      : !isSpelling && !isLive && !INPUT.test(name);
    return [{ ...match, meant, isReplaceable: isSpelling && !needsBraces, isCertain, isWeak }];
  });
  return withRepeats(strays, matches);
});

/** Once a template placeholder is known to mean the input, it means that in code too. */
function withRepeats(strays: StrayArgument[], matches: BodyMatch[]): StrayArgument[] {
  const known = new Map(
    strays
      .filter(({ isCertain, text }) => isCertain && text.startsWith('{'))
      .map((stray) => [stray.text, stray]),
  );
  const byStart = new Map(strays.map((stray) => [stray.span.start, stray]));
  return matches.flatMap((match) => {
    const model = known.get(match.text);
    return model ? { ...model, ...match } : (byStart.get(match.span.start) ?? []);
  });
}

function meantBy(name: string, component: Component, isFed: boolean): string | undefined {
  const { fields } = component.frontmatter;
  const declared = argumentNames(fields);
  // A hyphen may end the name, as in `$branch-backup`.
  if (declared.some((known) => name.startsWith(`${known}-`))) return undefined;
  const known = declared.includes(name) ? name : respelling(name, declared);
  if (known) return `$${known}`;
  if (ALL_ARGUMENTS.test(name)) return '$ARGUMENTS';
  if (isFed) return undefined;
  if (/^\d$/.test(name))
    return `$${Math.max(0, Number(name) - (bodyOf(component).includes('${0}') ? 0 : 1))}`;
  if (INPUT.test(name)) return '$ARGUMENTS';
  // An `arguments` field that declares nothing is a fault of its own.
  if (entryOf(fields, 'arguments')) return undefined;
  const hinted = promisedArguments(component).map((part) => part.replace(/[[\]<>]/g, ''));
  const index = hinted.indexOf(respelling(name, hinted) ?? name);
  if (index === -1) return undefined;
  return hinted.length === 1 ? '$ARGUMENTS' : `$${index}`;
}

function isOwnVariable(name: string, body: string): boolean {
  return /^[A-Za-z]/.test(name) && new RegExp(`\\b${name} ?=|\\b(for|read) ${name}\\b`).test(body);
}

/** In a command line for the model to run, rather than in a script or another language. */
function isInPlainCommand({ span, text }: BodyMatch, component: Component): boolean {
  const info = codeBlockAt(component, span)?.language ?? '';
  return /^(bash|sh|shell|)$/.test(info) && !/^\$\{?[\d@*]/.test(text);
}
