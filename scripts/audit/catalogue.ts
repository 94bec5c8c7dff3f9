// Every rule that a user can name. The audit does not load the docs rules, so they come as data.
import DOC_RULES from './generated/doc-rules.json';
import type { RuleInfo } from './rule.ts';
import { RULES } from './rules/index.ts';

export type RuleDescription = Pick<RuleInfo, 'id' | 'severity' | 'summary' | 'reason'>;

export const CATALOGUE: readonly RuleDescription[] = [
  ...RULES,
  ...(DOC_RULES as RuleDescription[]),
];
