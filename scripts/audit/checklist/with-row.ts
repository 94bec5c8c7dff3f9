import { count } from '../../syntax/phrases.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import type { Problem, Rule, Selector } from '../rule.ts';
import { notApplicable, type CheckInfo } from './check.ts';

interface Row<Subject> extends CheckInfo {
  /** The components whose checklists get the row. The rule may report on other files too. */
  on: Selector<Subject>;
  /** What the rule looks at, such as "inline command", and how many of them a component has. */
  unit: string;
  tally: (subject: Subject) => number;
}

/** Gives an ordinary rule a row in some checklists. It reports exactly what it did before. */
export function withRow<Subject extends { file: SourceFile }>(
  rule: Rule,
  { on, unit, tally, ...checklist }: Row<Subject>,
): Rule {
  return {
    ...rule,
    checklist,
    run(context) {
      const subjects = on(context.setup);
      const held = new Map<Problem['file'], Problem[]>(subjects.map(({ file }) => [file, []]));
      rule.run({
        ...context,
        report(problem) {
          const problems = held.get(problem.file);
          if (problems) problems.push(problem);
          else context.report(problem);
        },
      });
      for (const subject of subjects) {
        const problems = held.get(subject.file) ?? [];
        const total = tally(subject);
        const actual = `${count(problems.length, 'fault')} in ${count(total, unit)}`;
        const applies = total + problems.length > 0;
        context.record(subject.file, applies ? { actual, problems } : notApplicable(`no ${unit}`));
      }
    },
  };
}
