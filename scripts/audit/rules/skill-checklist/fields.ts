// The name and description of a skill, for the checks that do not apply without them.
import { basename, dirname } from 'node:path';
import { scalarText } from '../../../host/fields.ts';
import { isModelInvocable } from '../../../host/skill-listing.ts';
import type { Span } from '../../../syntax/span.ts';
import { locatorFor } from '../../../syntax/string-span.ts';
import { nodeAt, type DataNode } from '../../../syntax/tree.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { notApplicable, type Measurement } from '../../checklist/check.ts';
import type { RuleContext } from '../../rule.ts';
import { isIntact } from '../../subjects/definitions.ts';

export interface Field {
  text: string;
  node: DataNode;
}

type Measure = (skill: Component, context: RuleContext) => Measurement;
type MeasureWith<Value> = (value: Value, skill: Component, context: RuleContext) => Measurement;

const UNREADABLE = notApplicable('the frontmatter does not parse');

/** Undefined for a field that is absent, blank or not text. */
export function fieldOf({ frontmatter }: Component, key: string): Field | undefined {
  const node = nodeAt(frontmatter.fields, key);
  const text = scalarText(node);
  return node && text?.trim() ? { text, node } : undefined;
}

export function spanOfMatch(skill: Component, field: Field, match: RegExpExecArray): Span {
  const locate = locatorFor(skill.file.text, { span: field.node.span, value: field.text });
  return locate({ start: match.index, end: match.index + match[0].length });
}

export function folderNameOf({ file }: Component): string {
  return basename(dirname(file.path));
}

/** Without the field the folder gives the name, so its faults show before the field is added. */
export function withName(measure: MeasureWith<{ text: string; node?: DataNode }>): Measure {
  return (skill, context) =>
    isIntact(skill)
      ? measure(fieldOf(skill, 'name') ?? { text: folderNameOf(skill) }, skill, context)
      : UNREADABLE;
}

export function withDescription(measure: MeasureWith<Field>): Measure {
  return (skill, context) => {
    if (!isIntact(skill)) return UNREADABLE;
    const description = fieldOf(skill, 'description');
    return description ? measure(description, skill, context) : notApplicable('no description');
  };
}

/** For the checks on how Claude comes to choose a skill. */
export function withTriggers(measure: MeasureWith<Field>): Measure {
  return withDescription((description, skill, context) =>
    isModelInvocable(skill.frontmatter.fields)
      ? measure(description, skill, context)
      : notApplicable('only the user invokes it'),
  );
}
