import { maskFinding } from '../audit/concealment.ts';
import { withoutRepeats, type RuleFailure } from '../audit/engine.ts';
import { byConsequence, toFinding, type Finding } from '../audit/finding.ts';
import { graderFor, type Grader } from '../audit/grading.ts';
import type { Inventory } from '../audit/inventory.ts';
import { secretsIn } from '../audit/subjects/secrets.ts';
import { maskFor, valuesOf } from '../secrets/mask.ts';
import { cached } from '../workspace/cached.ts';
import type { Unreadable } from '../workspace/disk.ts';
import type { Draft } from '../workspace/draft.ts';
import { isWithin } from '../workspace/paths.ts';
import { findPages } from './find-pages.ts';
import type { Page } from './page.ts';
import { DOC_RULES } from './rules/index.ts';

export interface DocsRequest {
  /** Absolute paths of pages or folders. */
  targets: string[];
  cwd: string;
  /** Claude Code's config folder. */
  userFolder: string;
  /** Planned changes, which are checked as if they were written. */
  draft?: Draft | undefined;
}

export interface DocsCheck {
  examined: Inventory;
  findings: Finding[];
  /** The targets that hold no page. */
  emptyTargets: string[];
  unreadable: Unreadable[];
  failures: RuleFailure[];
}

export function checkDocs({ targets, cwd, userFolder, draft }: DocsRequest): DocsCheck {
  const found = findPages(targets, cwd, draft);
  const graders = new Map<string, Grader>();
  const graderOf = ({ project }: Page): Grader =>
    cached(graders, project.root, () => graderFor(project, userFolder));
  const pages = found.pages.filter((page) => !graderOf(page).ignores(page.file.path));

  const failures: RuleFailure[] = [];
  const findings = pages.flatMap((page) =>
    findingsOn(page, userFolder, failures).flatMap(
      (finding) => graderOf(page).grade(finding) ?? [],
    ),
  );
  return {
    examined: new Map(pages.map(({ file }) => [file.path, 'page'])),
    findings: withoutRepeats(findings).sort(byConsequence),
    emptyTargets: targets.filter(
      (target) => !pages.some(({ file }) => isWithin(target, file.path)),
    ),
    unreadable: found.unreadable,
    failures,
  };
}

function findingsOn(page: Page, userFolder: string, failures: RuleFailure[]): Finding[] {
  const findings: Finding[] = [];
  for (const rule of DOC_RULES.filter(({ formats }) => formats.includes(page.format))) {
    try {
      rule.check(page, {
        userFolder,
        report: (problem) => findings.push(toFinding(rule, problem)),
      });
    } catch (error) {
      failures.push({ rule: rule.id, root: page.file.path, error });
    }
  }
  if (findings.length === 0) return findings;
  const mask = maskFor(valuesOf(page.file.text, secretsIn(page.file)));
  return findings.map((finding) => maskFinding(finding, mask));
}
