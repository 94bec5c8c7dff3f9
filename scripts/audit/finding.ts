import { lineAround, lineStarts, positionAt, spanAt } from '../syntax/span.ts';
import type { SourceFile } from '../workspace/disk.ts';
import { groupBy } from '../workspace/group-by.ts';
import { memoize } from '../workspace/memoize.ts';
import { unsafe, type Fix } from './fix.ts';
import {
  LOSSES,
  SEVERITIES,
  type Loss,
  type Problem,
  type RuleInfo,
  type Severity,
} from './rule.ts';

export interface Finding {
  rule: string;
  severity: Severity;
  loses: Loss;
  /** Absolute. */
  path: string;
  line: number;
  column: number;
  message: string;
  cause?: string | undefined;
  /** The source line, and how many characters from the column on are at fault. */
  excerpt: { text: string; width: number } | undefined;
  source: SourceFile | undefined;
  fix: Fix | undefined;
  /** For a check: the path of the component that was measured. */
  subject?: string;
}

const startsOf = memoize((file: SourceFile) => lineStarts(file.text));

export function toFinding(rule: RuleInfo, problem: Problem): Finding {
  const { file, at, message, cause, fix, severity = rule.severity, loses = rule.loses } = problem;
  const isLowered = SEVERITIES.indexOf(severity) > SEVERITIES.indexOf(rule.severity);
  const common = {
    rule: rule.id,
    severity: isLowered ? severity : rule.severity,
    loses,
    message,
    cause,
    // The fix of a guess is a guess too.
    fix: fix && isLowered ? unsafe(fix) : fix,
  };
  if (typeof file === 'string') {
    return { ...common, path: file, line: 1, column: 1, excerpt: undefined, source: undefined };
  }
  const { start, end } = at ?? spanAt(0);
  const line = lineAround(file.text, start);
  const excerpt = at && {
    text: file.text.slice(line.start, line.end),
    width: Math.min(end, line.end) - start,
  };
  return {
    ...common,
    path: file.path,
    ...positionAt(startsOf(file), start),
    excerpt,
    source: file,
  };
}

/** The cause of a `file-unreadable` finding on a component that is linked in on purpose. */
export const SHARED_LINK = 'shared link';

/** Whether the finding says that a file of this setup was not checked. */
export function isGap({ rule, cause }: Finding): boolean {
  return rule === 'file-unreadable' && cause !== SHARED_LINK;
}

/** The groups keep the order of their first findings. */
export function groupByCause(findings: readonly Finding[]): Finding[][] {
  const groups = groupBy(findings, ({ rule, severity, cause, message }) => [
    [rule, severity, cause ?? message].join('\0'),
  ]);
  return [...groups.values()];
}

/** The worst consequences first, then in reading order. */
export function byConsequence(a: Finding, b: Finding): number {
  return (
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    LOSSES.indexOf(a.loses) - LOSSES.indexOf(b.loses) ||
    Number(a.path > b.path) - Number(a.path < b.path) ||
    a.line - b.line ||
    a.column - b.column
  );
}
