import { quote } from '../../../syntax/phrases.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { matchingWithin } from '../../../syntax/user-pattern.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import type { Measurement } from '../../checklist/check.ts';
import type { Rule, RuleContext } from '../../rule.ts';
import { isReadme } from '../../subjects/definitions.ts';

const TIME_LIMIT_MS = 1000;

/** A pattern that ran out of time is not tried again on the next plugin. */
const slowPatterns = new WeakSet<RegExp>();

export default {
  id: 'name-pattern',
  severity: 'suggestion',
  loses: 'detail',
  summary: 'A name does not match the pattern that claire.yaml sets for its kind.',
  reason:
    'Claude Code loads the component all the same. The rule is silent until `audit.naming` gives ' +
    'a regular expression for skills, commands or agents.',
  checklist: { expected: 'matches its pattern in audit.naming', blocks: false },
  run({ setup, namePatternFor, record }) {
    for (const [pattern, components] of byPattern(setup, namePatternFor)) {
      const names = components.map(({ name }) => name);
      const matching = slowPatterns.has(pattern)
        ? undefined
        : matchingWithin(pattern, names, TIME_LIMIT_MS);
      if (!matching) slowPatterns.add(pattern);
      for (const component of components)
        record(component.file, measure(component, pattern, matching));
    }
  },
} satisfies Rule;

function byPattern(
  { components }: Setup,
  patternFor: RuleContext['namePatternFor'],
): Map<RegExp, Component[]> {
  const groups = new Map<RegExp, Component[]>();
  for (const component of components) {
    const pattern = patternFor(component);
    if (!pattern || isReadme(component)) continue;
    const group = groups.get(pattern) ?? [];
    groups.set(pattern, group);
    group.push(component);
  }
  return groups;
}

function measure(
  { file, frontmatter, kind, name }: Component,
  { source }: RegExp,
  matching: Set<string> | undefined,
): Measurement {
  if (matching?.has(name)) return { actual: quote(name), problems: [] };
  const field = stringAt(frontmatter.fields, 'name');
  const message = matching
    ? `The name ${quote(name)} does not match ${quote(source)}, the pattern in claire.yaml. Rename the ${kind}.`
    : `This name was not checked, because ${quote(source)} ran for over ${TIME_LIMIT_MS} ms. Simplify that pattern in claire.yaml.`;
  return {
    actual: matching ? quote(name) : 'the pattern is too slow',
    problems: [{ file, at: field?.value === name ? field.span : undefined, message }],
  };
}
