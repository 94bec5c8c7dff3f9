import { discover, discoverUser } from '../workspace/discovery/discover.ts';
import { isWithin } from '../workspace/paths.ts';
import { runRules, withoutRepeats, type RuleFailure } from './engine.ts';
import { byConsequence, type Finding } from './finding.ts';
import { graderFor, type Grader } from './grading.ts';
import { inventoryOf, type Inventory } from './inventory.ts';
import { RULES } from './rules/index.ts';

export interface AuditRequest {
  /** Absolute paths of files or folders. */
  targets: string[];
  /** Claude Code's config folder. */
  userFolder: string;
  /** Whether to audit that folder too. */
  includeUser?: boolean;
}

export interface Audit {
  examined: Inventory;
  findings: Finding[];
  /** The targets that hold no configuration. */
  emptyTargets: string[];
  failures: RuleFailure[];
}

export function audit({ targets, userFolder, includeUser }: AuditRequest): Audit {
  const discoveries = targets.map((target) => discover(target, userFolder));
  if (includeUser) discoveries.push(discoverUser(userFolder));
  const scopes = discoveries.map((discovery) => ({
    target: discovery.target,
    grader: graderFor(discovery, userFolder),
  }));
  /** Undefined for a path that was not asked about, or is ignored. */
  const graderOf = (path: string): Grader | undefined =>
    scopes.find(({ target, grader }) => isWithin(target, path) && !grader.ignores(path))?.grader;

  const setups = discoveries.flatMap((discovery) => discovery.setups);
  const { findings, failures } = runRules(RULES, setups);

  const inventory = inventoryOf(setups);
  for (const { path } of findings) inventory.set(path, inventory.get(path) ?? 'other file');
  const examined = [...inventory].filter(([path]) => graderOf(path));
  const graded = findings.flatMap((finding) => graderOf(finding.path)?.grade(finding) ?? []);
  return {
    examined: new Map(examined),
    findings: withoutRepeats(graded).sort(byConsequence),
    emptyTargets: targets.filter((target) => !examined.some(([path]) => isWithin(target, path))),
    failures,
  };
}
