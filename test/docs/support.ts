import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyFixes } from '../../scripts/audit/fixing/apply.ts';
import type { CaseFile } from '../../scripts/dev/cases.ts';
import { checkDocs } from '../../scripts/docs/check.ts';
import type { Draft } from '../../scripts/workspace/draft.ts';
import { portablePath } from '../../scripts/workspace/paths.ts';
import { withLayout, type Layout } from '../support/layout.ts';

export type Files = Record<string, string | CaseFile>;

/** Calls `use` with the files laid out in a temporary repository. */
export function withDocs<Result>(files: Files, use: (layout: Layout) => Result | Promise<Result>) {
  const entries = Object.entries(files).map(
    ([path, file]) => [path, typeof file === 'string' ? { text: file } : file] as const,
  );
  return withLayout(new Map(entries), 'project', use);
}

/** The findings of the rules named, or of all, each with its `file:line`. */
export function findingsIn(files: Files, ...rules: string[]) {
  return withDocs(files, (layout) =>
    check(layout, rules).map((finding) => ({
      ...finding,
      at: `${portablePath(layout.root, finding.path)}:${finding.line}`,
    })),
  );
}

/** The files' texts after `--fix-unsafe` for the rules named, or for all. */
export function fixed(files: Files, ...rules: string[]) {
  return withDocs(files, (layout) => {
    const { refusals } = applyFixes((draft) => check(layout, rules, draft), {
      includeUnsafe: true,
    });
    if (refusals.size > 0) throw new AggregateError(refusals.values());
    return Object.fromEntries(
      Object.keys(files).map((path) => [path, readFileSync(join(layout.root, path), 'utf8')]),
    );
  });
}

/** A rule that throws fails the test. */
function check({ root, userFolder }: Layout, rules: string[], draft?: Draft) {
  const { findings, failures } = checkDocs({ targets: [root], cwd: root, userFolder, draft });
  if (failures[0]) throw failures[0].error;
  return findings.filter(({ rule }) => rules.length === 0 || rules.includes(rule));
}
