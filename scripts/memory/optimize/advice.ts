import type { MemoryPage } from './page.ts';
import type { Project } from './project.ts';

type AdviceKind =
  | 'size'
  | 'conflict'
  | 'enforced'
  | 'config-copy'
  | 'discoverable'
  | 'marketing'
  | 'generic'
  | 'verbose'
  | 'empty-section'
  | 'skill'
  | 'path-rule'
  | 'reference'
  | 'hook'
  | 'vague'
  | 'no-alternative';

/** Counted from 1, both ends included. */
export interface Lines {
  line: number;
  endLine: number;
}

export interface Move {
  action: 'move';
  heading: string;
  to: 'rule' | 'skill' | 'doc';
  paths: string[];
  /** Instructions in the section that are needed elsewhere too, and should stay behind. */
  keep: Lines[];
  /** Another section has the same heading. */
  isAmbiguous?: boolean;
  /** Where the heading gives no name that is free. */
  name?: string;
  /** Too short for a document of its own, it shares one. */
  append?: boolean;
}

/** `review` needs a person's judgement, so no saving is claimed for it. */
type Action = { action: 'delete' | 'review' } | { action: 'rewrite'; replacement: string } | Move;

export interface Evidence {
  /** From the top of the project. */
  file: string;
  setting?: string;
}

export type Advice = Lines & Action & { kind: AdviceKind; message: string; evidence?: Evidence[] };

export type Adviser = (page: MemoryPage, project: Project) => Advice[];

export function linesOf({ line, endLine }: Lines): Lines {
  return { line, endLine };
}

export function numbersIn({ line, endLine }: Lines): number[] {
  return Array.from({ length: endLine - line + 1 }, (_, index) => line + index);
}
