import { getDistinctiveValues, maskFinding } from '../audit/concealment.ts';
import { withoutRepeats, type RuleFailure } from '../audit/engine.ts';
import { byConsequence, toFinding, type Finding } from '../audit/finding.ts';
import { withoutFlood } from '../audit/flood.ts';
import { graderFor, type Grader } from '../audit/grading.ts';
import type { Inventory } from '../audit/inventory.ts';
import { maskFor } from '../secrets/mask.ts';
import { cached } from '../workspace/cached.ts';
import type { Unreadable } from '../workspace/disk.ts';
import type { Draft } from '../workspace/draft.ts';
import { isWithin } from '../workspace/paths.ts';
import { webLinksOf, type Verdicts } from './external/web-links.ts';
import { findPages, type FoundPages } from './find-pages.ts';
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
  /** Without them, links to the web are not judged. */
  verdicts?: Verdicts | undefined;
}

export interface DocsCheck {
  examined: Inventory;
  findings: Finding[];
  /** The targets that hold no page. */
  emptyTargets: string[];
  unreadable: Unreadable[];
  failures: RuleFailure[];
}

interface Selection extends FoundPages {
  graderOf: (page: Page) => Grader;
}

export function checkDocs(request: DocsRequest): DocsCheck {
  const { pages, unreadable, graderOf } = select(request);
  const failures: RuleFailure[] = [];
  const findings = pages.flatMap((page) =>
    findingsOn(page, request, failures).flatMap((finding) => graderOf(page).grade(finding) ?? []),
  );
  return {
    examined: new Map(pages.map(({ file }) => [file.path, 'page'])),
    findings: withoutRepeats(findings).sort(byConsequence),
    emptyTargets: request.targets.filter(
      (target) => !pages.some(({ file }) => isWithin(target, file.path)),
    ),
    unreadable,
    failures,
  };
}

/** The addresses on the web to which the pages link. */
export function webUrlsIn(request: DocsRequest): string[] {
  return select(request).pages.flatMap((page) => webLinksOf(page).map(({ url }) => url));
}

function select({ targets, cwd, userFolder, draft }: DocsRequest): Selection {
  const found = findPages(targets, cwd, draft);
  const graders = new Map<string, Grader>();
  const graderOf = ({ project }: Page): Grader =>
    cached(graders, project.root, () => graderFor(project, userFolder));
  const pages = found.pages.filter((page) => !graderOf(page).ignores(page.file.path));
  return { pages, unreadable: found.unreadable, graderOf };
}

function findingsOn(
  page: Page,
  { userFolder, verdicts }: DocsRequest,
  failures: RuleFailure[],
): Finding[] {
  const findings: Finding[] = [];
  for (const rule of DOC_RULES.filter(({ formats }) => formats.includes(page.format))) {
    try {
      rule.check(page, {
        userFolder,
        verdicts,
        report: withoutFlood((problem) => findings.push(toFinding(rule, problem))),
      });
    } catch (error) {
      failures.push({ rule: rule.id, root: page.file.path, error });
    }
  }
  if (findings.length === 0) return findings;
  const mask = maskFor(getDistinctiveValues(page.file));
  return findings.map((finding) => maskFinding(finding, mask));
}
