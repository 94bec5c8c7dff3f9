// The places where a command's body takes its arguments, and the hint that announces them.
import { argumentNames } from '../../../host/placeholders.ts';
import type { Span } from '../../../syntax/span.ts';
import { nodeAt } from '../../../syntax/tree.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { isInSample, matchesIn, type BodyMatch } from '../../subjects/bodies.ts';
import { fenceAround } from '../../subjects/checked-components.ts';
import { isOutsideFences, positionalsOf, takesArguments } from '../prompts/argument-uses.ts';

export interface Placeholder extends BodyMatch {
  /** The position that it takes; undefined for `$ARGUMENTS`, which takes everything. */
  index: number | undefined;
  isNamed: boolean;
}

const WORD_PLACEHOLDER = /(?<!\\)\$([A-Za-z_]\w*)(?:\[(\d+)\])?/g;

export const placeholdersOf = memoize((command: Component): Placeholder[] =>
  [...digitPlaceholders(command), ...wordPlaceholders(command)].sort(
    (a, b) => a.span.start - b.span.start,
  ),
);

/** The hint as written, because YAML reads `[file]` as a list. */
export function hintOf({ file, frontmatter }: Component): { text: string; span: Span } | undefined {
  const node = nodeAt(frontmatter.fields, 'argument-hint');
  if (!node || node.type === 'null') return undefined;
  const text =
    node.type === 'string' ? node.value : file.text.slice(node.span.start, node.span.end);
  return text.trim() === '' ? undefined : { text: text.trim(), span: node.span };
}

function digitPlaceholders(command: Component): Placeholder[] {
  const uses = positionalsOf(command).filter(
    ({ meaning, after }) => meaning === 'argument' && !/\bpositional\b/i.test(after),
  );
  const areMeant = uses.length > 0 && (takesArguments(command) || isOutsideFences(uses, command));
  return areMeant ? uses.map((use) => ({ ...use, isNamed: false })) : [];
}

function wordPlaceholders(command: Component): Placeholder[] {
  const names = argumentNames(command.frontmatter.fields);
  const isShown = ({ span }: BodyMatch): boolean =>
    !hintOf(command) && fenceAround(command, span) !== undefined && isInSample(command, span);
  return matchesIn(command, WORD_PLACEHOLDER).flatMap((match): Placeholder[] => {
    const [name = '', index] = match.groups;
    if (names.includes(name)) return [{ ...match, index: names.indexOf(name), isNamed: true }];
    if (name !== 'ARGUMENTS' || isShown(match)) return [];
    return [{ ...match, index: index === undefined ? undefined : Number(index), isNamed: false }];
  });
}
