import { discover, discoverUser } from '../workspace/discovery/discover.ts';
import { filesOf } from '../workspace/discovery/setup.ts';
import { isWithin } from '../workspace/paths.ts';
import { runRules, withoutRepeats, type RuleFailure } from './engine.ts';
import { byConsequence, type Finding } from './finding.ts';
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
  /** Absolute paths of all that was examined. */
  files: string[];
  findings: Finding[];
  failures: RuleFailure[];
}

export function audit({ targets, userFolder, includeUser }: AuditRequest): Audit {
  const discoveries = targets.map((target) => discover(target, userFolder));
  if (includeUser) discoveries.push(discoverUser(userFolder));
  const setups = discoveries.flatMap((discovery) => discovery.setups);
  const isAskedFor = (path: string): boolean =>
    discoveries.some(({ target }) => isWithin(target, path));

  const results = runRules(RULES, setups);
  const findings = withoutRepeats(results.findings.filter(({ path }) => isAskedFor(path)));
  const files = [...setups.flatMap(filesOf), ...findings].map(({ path }) => path);
  return {
    files: [...new Set(files)].filter(isAskedFor).sort(),
    findings: findings.sort(byConsequence),
    failures: results.failures,
  };
}
