import { discover, discoverUser } from '../workspace/discovery/discover.ts';
import { pathInTargets, realUserPaths } from '../workspace/discovery/user-files.ts';
import type { Draft } from '../workspace/draft.ts';
import { isWithin } from '../workspace/paths.ts';
import { runRules, withoutRepeats, type Measured, type RuleFailure } from './engine.ts';
import { byConsequence, type Finding } from './finding.ts';
import { graderFor, type Grader } from './grading.ts';
import { inventoryOf, type Inventory } from './inventory.ts';
import type { Rule } from './rule.ts';
import DRIFT_RULES from './rules/drift/index.ts';
import fileUnreadable from './rules/files/file-unreadable.ts';
import { RULES } from './rules/index.ts';

export interface AuditRequest {
  /** Absolute paths of files or folders. */
  targets: string[];
  /** Claude Code's config folder. */
  userFolder: string;
  /** Whether to audit that folder too. */
  includeUser?: boolean;
  /** Reports on the set-ups to which the targets belong, and on no target that belongs to none. */
  wholeSetups?: boolean;
  /** Whether to keep what the checks measured, for the checklists. */
  measure?: boolean;
  /** Saves time by not running the rules that can only suggest. */
  skipSuggestions?: boolean;
  /** Leaves out the rules that hold instructions against the rest of the repository. */
  skipDrift?: boolean;
  /** The real paths of files and folders to leave unread. */
  excluded?: string[];
  /** Planned changes, which are audited as if they were written. */
  draft?: Draft;
}

export interface Audit {
  examined: Inventory;
  findings: Finding[];
  /** The targets that hold no configuration. */
  emptyTargets: string[];
  failures: RuleFailure[];
  measurements: Measured[];
  /** The folders in which a change could alter this result. */
  folders: () => string[];
}

/** What could not be read is known only once the other rules have asked for it. */
const RULES_IN_ORDER = [...RULES.filter((rule) => rule !== fileUnreadable), fileUnreadable];

export function audit(request: AuditRequest): Audit {
  const { targets, userFolder, includeUser, measure, draft, excluded } = request;
  const userPaths = realUserPaths(userFolder);
  const discoveries = targets.map((target) =>
    discover(target, { userFolder, draft, userPaths, excluded, onlyLive: request.wholeSetups }),
  );
  if (includeUser) discoveries.push(discoverUser(userFolder, draft));
  const scopes = discoveries.map((discovery) => ({
    target: request.wholeSetups ? discovery.root : discovery.target,
    grader: graderFor(discovery, userFolder),
  }));
  /** Undefined for a path that was not asked about, or is ignored. A check's subject brings its files along. */
  const graderOf = (path: string, subject?: string): Grader | undefined =>
    scopes.find(
      ({ target, grader }) =>
        (isWithin(target, path) || target === subject) && !grader.ignores(path),
    )?.grader;

  const named = scopes.slice(0, targets.length).map(({ target }) => target);
  const shown = (path: string): string => pathInTargets(path, userFolder, named);

  const found = discoveries.flatMap((discovery) => discovery.setups);
  const user = found.find(({ kind }) => kind === 'user');
  const setups = found.filter((setup) => setup.kind !== 'user' || setup === user);
  const inventory = new Map([...inventoryOf(setups)].map(([path, noun]) => [shown(path), noun]));
  const isSevereEnough = request.skipSuggestions
    ? canExceedSuggestion(scopes, inventory)
    : () => true;
  const results = runRules(RULES_IN_ORDER, setups, {
    keepMeasurements: measure,
    isWanted: (rule) => isSevereEnough(rule) && !(request.skipDrift && DRIFT_RULES.includes(rule)),
    namePatternFor: (component) =>
      scopes
        .find(({ target }) => isWithin(target, shown(component.file.path)))
        ?.grader.namePatternFor(component),
  });

  const findings = results.findings.map((finding) => ({
    ...finding,
    path: shown(finding.path),
    subject: finding.subject && shown(finding.subject),
  }));
  for (const { path } of findings) inventory.set(path, inventory.get(path) ?? 'other file');
  const examined = [...inventory].filter(([path]) => graderOf(path));
  const graded = findings.flatMap(
    (finding) => graderOf(finding.path, finding.subject)?.grade(finding) ?? [],
  );
  return {
    examined: new Map(examined),
    findings: withoutRepeats(graded).sort(byConsequence),
    emptyTargets: targets.filter((target) => !examined.some(([path]) => isWithin(target, path))),
    failures: results.failures,
    measurements: results.measurements.map((row) => ({ ...row, path: shown(row.path) })),
    folders: () => [
      ...new Set(
        [...discoveries, ...(user ? [user] : [])].flatMap(({ disk }) => disk.foldersSeen()),
      ),
    ],
  };
}

/** `claire.yaml` may raise a rule that only suggests. */
function canExceedSuggestion(
  scopes: { grader: Grader }[],
  inventory: Inventory,
): (rule: Rule) => boolean {
  const paths = [...inventory.keys()];
  const regraded = new Set(
    scopes.flatMap(({ grader }) => paths.flatMap((path) => grader.regradedRules(path))),
  );
  return ({ id, severity }) => severity !== 'suggestion' || regraded.has(id);
}
