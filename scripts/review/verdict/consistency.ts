// Whether a verdict answers its brief, and follows from its own criteria and findings.
import { quote } from '../../syntax/phrases.ts';
import type { Verdict } from '../../workspace/task/verdict.ts';
import type { Problem } from './problem.ts';

/** `criteria` is undefined without a brief. */
export function consistencyProblems(
  verdict: Verdict,
  criteria: readonly string[] | undefined,
): Problem[] {
  const contradiction = contradictionIn(verdict, criteria !== undefined);
  return [
    ...(contradiction === undefined ? [] : [{ path: ['verdict'], message: contradiction }]),
    ...(criteria === undefined ? [] : quotationProblems(verdict, criteria)),
  ];
}

function contradictionIn(
  { verdict, criteria, findings }: Verdict,
  hasBrief: boolean,
): string | undefined {
  const unmet = criteria.find(({ met }) => !met);
  const blocker = findings.find(({ severity }) => severity === 'blocking');
  if (verdict === 'PASS' && unmet) {
    return `PASS contradicts the unmet criterion ${quote(unmet.criterion)}. Write FAIL, or REVISE if the plan is at fault.`;
  }
  if (verdict === 'PASS' && blocker) {
    return `PASS contradicts the blocking finding in ${blocker.file}. Write FAIL, unless the change can ship with it: then it is a warning.`;
  }
  if (verdict === 'FAIL' && !unmet && !blocker) {
    return 'FAIL needs an unmet criterion or a blocking finding. Add the one that stops this change, or write PASS.';
  }
  if (verdict === 'REVISE' && !hasBrief) {
    return 'REVISE sends a plan back, and this review has no brief. Write PASS or FAIL.';
  }
  return undefined;
}

function quotationProblems(verdict: Verdict, criteria: readonly string[]): Problem[] {
  const wanted = criteria.map(wordsOf);
  const quoted = verdict.criteria.map(({ criterion }) => wordsOf(criterion));
  const missing = criteria
    .filter((criterion) => !quoted.includes(wordsOf(criterion)))
    .map((criterion) => ({
      path: ['criteria'],
      message: `A criterion is not judged. Add it word for word, with "met" and "evidence": ${criterion}`,
    }));
  const surplus = quoted.flatMap((words, index) => {
    const path = ['criteria', String(index), 'criterion'];
    if (!wanted.includes(words)) {
      return {
        path,
        message: 'The brief has no such criterion. Quote it word for word, or make this a finding.',
      };
    }
    const isRepeated =
      quoted.indexOf(words) < index && wanted.indexOf(words) === wanted.lastIndexOf(words);
    return isRepeated ? { path, message: 'This criterion is judged twice. Keep one entry.' } : [];
  });
  return [...missing, ...surplus];
}

/**
 * A faithful quotation may still differ in wrapping, quotation marks and the full stop, and lack the
 * braces and backslashes that would make Claude Code ask before it runs the check.
 */
function wordsOf(text: string): string {
  return text
    .replace(/["'`‘’“”{}\\]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\.$/, '')
    .toLowerCase();
}
