import { realPath } from '../workspace/disk.ts';
import type { Setup } from '../workspace/discovery/setup.ts';
import { toFinding, type Finding } from './finding.ts';
import type { Rule } from './rule.ts';

/** A rule that threw. The other rules still run. */
export interface RuleFailure {
  rule: string;
  root: string;
  error: unknown;
}

export interface RuleResults {
  findings: Finding[];
  failures: RuleFailure[];
}

export function runRules(rules: readonly Rule[], setups: readonly Setup[]): RuleResults {
  const findings: Finding[] = [];
  const failures: RuleFailure[] = [];
  const ruleIds = rules.map(({ id }) => id);
  for (const setup of setups) {
    for (const rule of rules) {
      try {
        rule.run({
          setup,
          setups,
          ruleIds,
          report: (problem) => findings.push(toFinding(rule, problem)),
        });
      } catch (error) {
        failures.push({ rule: rule.id, root: setup.root, error });
      }
    }
  }
  return { findings: withoutSuperseded(rules, findings), failures };
}

/** A file may be reached twice: through a link, or as the script of two hooks. */
export function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const firsts = new Map<string, Finding>();
  for (const finding of findings) {
    const { rule, path, line, column } = finding;
    const key = [rule, realPath(path) ?? path, line, column].join('\0');
    if (!firsts.has(key)) firsts.set(key, finding);
  }
  return [...firsts.values()];
}

function withoutSuperseded(rules: readonly Rule[], findings: Finding[]): Finding[] {
  const supersededBy = new Map(rules.map(({ id, supersedes }) => [id, supersedes ?? []]));
  const keyOf = (rule: string, { path, line }: Finding): string => [rule, path, line].join('\0');
  const silenced = new Set(
    findings.flatMap((finding) =>
      (supersededBy.get(finding.rule) ?? []).map((rule) => keyOf(rule, finding)),
    ),
  );
  return findings.filter((finding) => !silenced.has(keyOf(finding.rule, finding)));
}
