// Wording that the checklist has in every format.
import { series } from '../../syntax/phrases.ts';
import { gradeOf, type Checklist, type CheckRow } from '../checklist/checklists.ts';

/** `B3 skill-too-long` */
export function getCheckName({ code, id }: CheckRow): string {
  return code ? `${code} ${id}` : id;
}

export function describeResult({ result, blocks }: CheckRow): string {
  if (result === 'fail') return blocks ? 'FAIL (blocks)' : 'FAIL';
  return result === 'pass' ? 'pass' : 'n/a';
}

/** The checks that hold the grade down, and the grade that passing them gives. */
export function nextGrade({
  grade,
  rows,
}: Checklist): { grade: string; needs: CheckRow[] } | undefined {
  if (grade === undefined || grade === 'A') return undefined;
  const failed = rows.filter(({ result }) => result === 'fail');
  const needs = failed.filter(({ capsGradeAt }) => capsGradeAt === grade);
  return { grade: gradeOf(failed.filter((row) => !needs.includes(row))), needs };
}

export function describeGrade(checklist: Checklist): string[] {
  if (checklist.grade === undefined) return [];
  const next = nextGrade(checklist);
  const advice = next
    ? ` For ${next.grade}: ${series(next.needs.map(({ expected }) => expected))}.`
    : '';
  return [`Grade ${checklist.grade}.${advice}`];
}

/** `1 BLOCKED and 4 READY.` */
export function describeStatuses(checklists: readonly Checklist[]): string {
  const totals = (['BLOCKED', 'READY WITH WARNINGS', 'READY'] as const).flatMap((status) => {
    const total = checklists.filter((checklist) => checklist.status === status).length;
    return total > 0 ? [`${total} ${status}`] : [];
  });
  return totals.length > 0 ? `Checklists: ${series(totals)}.` : 'No component has a checklist.';
}
