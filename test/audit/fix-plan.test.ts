import { expect, test } from 'vitest';
import { toFinding } from '../../scripts/audit/finding.ts';
import { replace } from '../../scripts/audit/fix.ts';
import { planFixes } from '../../scripts/audit/fixing/plan.ts';
import type { Severity } from '../../scripts/audit/rule.ts';
import type { Draft } from '../../scripts/workspace/draft.ts';

/** Each rule reports the files that hold exactly its word, and may replace it. */
const RULES: { word: string; severity: Severity; fixTo?: string }[] = [
  { word: 'untidy', severity: 'warning', fixTo: 'fine' },
  { word: 'risky', severity: 'warning', fixTo: 'broken' },
  { word: 'unparsed', severity: 'error', fixTo: 'broken' },
  { word: 'broken', severity: 'error' },
];

function plan(...words: string[]) {
  const inspect = (draft: Draft) =>
    words.flatMap((word, index) => {
      const path = `/project/${index}.txt`;
      const text = draft.texts.get(path)?.text ?? word;
      const file = { path, text, encoding: 'utf-8' as const, bom: false };
      return RULES.filter((rule) => rule.word === text).map(({ severity, fixTo }) =>
        toFinding(
          { id: text, severity, loses: 'detail', summary: '', reason: '' },
          {
            file,
            message: text,
            fix: fixTo ? replace(file, { start: 0, end: text.length }, fixTo) : undefined,
          },
        ),
      );
    });
  const { fixed, withheld } = planFixes(inspect, { includeUnsafe: false });
  return { fixed: fixed.map(({ rule }) => rule), withheld: withheld.map(({ rule }) => rule) };
}

test('the fix of a warning is withheld when it leads to an error, and the others apply', () => {
  expect(plan('risky', 'untidy', 'broken')).toEqual({ fixed: ['untidy'], withheld: ['risky'] });
});

test('the fix of an error may uncover the next error', () => {
  expect(plan('unparsed', 'untidy')).toEqual({ fixed: ['unparsed', 'untidy'], withheld: [] });
});
