import { passagesOf } from '../../../syntax/passages.ts';
import { count } from '../../../syntax/phrases.ts';
import { defineCheck, notApplicable, type Measurement } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { hasDecisionGuide, operationsIn } from './operations.ts';

const MIN_OPERATIONS = 5;

export default defineCheck({
  id: 'skill-decision-guide-missing',
  code: 'W4',
  severity: 'suggestion',
  blocks: false,
  expected: `a decision guide for ${MIN_OPERATIONS} or more operations`,
  summary: 'A skill offers many operations and no help in choosing.',
  reason:
    'Faced with five or more ways to proceed, Claude picks more reliably from a short guide ' +
    'that leads from the need to the operation than from reading them all.',
  on: skills,
  measure({ file, frontmatter }): Measurement {
    const passages = passagesOf(file.text, frontmatter.bodyStart);
    const operations = operationsIn(passages);
    const found = count(operations.length, 'operation');
    if (operations.length < MIN_OPERATIONS)
      return { ...notApplicable(found), metrics: { operations } };
    const decisionGuide = hasDecisionGuide(passages);
    const message = `Claude must choose among ${found} with no guide. Add a section headed "Decision guide" that says which to use when.`;
    return {
      actual: `${found}, ${decisionGuide ? 'a' : 'no'} guide`,
      metrics: { operations, decisionGuide },
      problems: decisionGuide ? [] : [{ file, message }],
    };
  },
});
