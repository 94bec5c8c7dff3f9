import type { Problem, RuleInfo } from '../audit/rule.ts';
import type { Verdicts } from './external/web-links.ts';
import type { Page } from './page.ts';

interface DocContext {
  report: (problem: Problem) => void;
  /** Claude Code's config folder. */
  userFolder: string;
  /** What became of the links to the web, if they were visited. */
  verdicts: Verdicts | undefined;
}

export interface DocRule extends RuleInfo {
  formats: readonly Page['format'][];
  check: (page: Page, context: DocContext) => void;
}

type Definition = Omit<DocRule, 'loses' | 'formats'> & Partial<Pick<DocRule, 'formats'>>;

/** A rule reads Markdown alone unless it names its formats. */
export function defineDocRule(definition: Definition): DocRule {
  return { loses: 'detail', formats: ['markdown'], ...definition };
}
