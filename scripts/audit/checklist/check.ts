// A check is a rule that also says what it measured when it passes.
import type { SourceFile } from '../../workspace/disk.ts';
import type { Problem, Rule, RuleContext, RuleInfo, Selector } from '../rule.ts';

export const LETTER_GRADES = ['A', 'B', 'C', 'D', 'F'] as const;
export type LetterGrade = (typeof LETTER_GRADES)[number];

export interface CheckInfo {
  /** The short label of the published checklist, such as `B3`. */
  code?: string;
  /** What passes, with its exact threshold: "under 500 lines". */
  expected: string;
  /** Whether failing it makes the component BLOCKED. */
  blocks: boolean;
  /** For settings: the best grade that is left to a file that fails. */
  capsGradeAt?: LetterGrade;
}

export type Metrics = Record<string, number | boolean | string | string[]>;

export interface Measurement {
  /** What was found, in a few words: "612 lines". Where the check does not apply, why not. */
  actual: string;
  /** Empty when it passes; undefined when it does not apply. */
  problems: Problem[] | undefined;
  /** Where it fails for a cause that these rules report already, in place of a problem of its own. */
  failsThrough?: readonly string[];
  /** The raw figures, for the JSON report. */
  metrics?: Metrics;
}

interface CheckDefinition<Subject> extends Omit<RuleInfo, 'loses' | 'checklist'>, CheckInfo {
  on: Selector<Subject>;
  measure: (subject: Subject, context: RuleContext) => Measurement;
}

export function notApplicable(why: string): Measurement {
  return { actual: why, problems: undefined };
}

/** The subject's file names the checklist that the row goes into. */
export function defineCheck<Subject extends { file: SourceFile }>(
  definition: CheckDefinition<Subject>,
): Rule {
  const { on, measure, code, expected, blocks, capsGradeAt, ...info } = definition;
  return {
    ...info,
    loses: 'detail',
    checklist: { code, expected, blocks, capsGradeAt },
    run(context) {
      for (const subject of on(context.setup))
        context.record(subject.file, measure(subject, context));
    },
  };
}
