import { text } from '../../workspace/config/schema-parts.ts';
import { OUTCOMES, REVIEW_SEVERITIES } from '../../workspace/task/verdict.ts';

function map(properties: Record<string, object>, required: string[]): object {
  return {
    type: 'object',
    'x-expected': 'a map',
    additionalProperties: false,
    properties,
    required,
  };
}

function listOf(items: object): object {
  return { type: ['array', 'null'], 'x-expected': 'a list', items };
}

const judgement = map({ criterion: text, met: { type: 'boolean' }, evidence: text }, [
  'criterion',
  'met',
  'evidence',
]);

const remark = map(
  {
    file: text,
    line: { type: 'integer', minimum: 1, 'x-expected': 'one line number, counted from 1' },
    old: { type: 'boolean' },
    severity: { enum: REVIEW_SEVERITIES },
    message: text,
  },
  ['file', 'severity', 'message'],
);

export const VERDICT_SCHEMA = map(
  {
    verdict: { enum: OUTCOMES },
    summary: text,
    risk: text,
    criteria: listOf(judgement),
    findings: listOf(remark),
  },
  ['verdict', 'summary'],
);
