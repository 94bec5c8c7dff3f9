import { oneOf, quote } from '../syntax/phrases.ts';
import { nearestName } from '../syntax/spelling.ts';
import { UserError } from '../workspace/user-error.ts';
import { CATALOGUE } from './catalogue.ts';
import EXAMPLES from './generated/examples.json';
import type { Severity } from './rule.ts';
import { RULES } from './rules/index.ts';

export interface ExampleFile {
  path: string;
  /** What the text does not show, such as "executable" or "CRLF line ends". */
  notes: string[];
  text: string;
}

/** Taken from the rule's first test case. */
export interface Example {
  title: string;
  effect: string;
  wrong: ExampleFile[];
  right: ExampleFile[];
}

export interface Explanation {
  rule: string;
  severity: Severity;
  summary: string;
  reason: string;
  example: Example | undefined;
}

export function explainAll(): Explanation[] {
  const examples: Partial<Record<string, Example>> = EXAMPLES;
  return CATALOGUE.map(({ id, severity, summary, reason }) => ({
    rule: id,
    severity,
    summary,
    reason,
    example: examples[id],
  }));
}

export function explain(id: string): Explanation {
  const coded = RULES.find(({ checklist }) => checklist?.code === id.toUpperCase());
  const explanation = explainAll().find(({ rule }) => rule === (coded?.id ?? id));
  if (explanation) return explanation;
  const ids = CATALOGUE.map((rule) => rule.id);
  const nearest = nearestName(id, ids);
  const similar = nearest ? [nearest] : ids.filter((known) => known.includes(id)).slice(0, 5);
  const hint =
    similar.length > 0 ? `Did you mean ${oneOf(similar)}?` : '`claire explain` lists them.';
  throw new UserError(`There is no rule ${quote(id)}. ${hint}`);
}

/** `path (executable)` */
export function captionOf({ path, notes }: ExampleFile): string {
  return notes.length > 0 ? `${path} (${notes.join(', ')})` : path;
}
