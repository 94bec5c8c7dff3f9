import { realPath } from '../workspace/disk.ts';
import type { Setup } from '../workspace/discovery/setup.ts';
import type { CheckInfo, Measurement } from './checklist/check.ts';
import { concealFinding, concealMeasurement } from './concealment.ts';
import { toFinding, type Finding } from './finding.ts';
import { withoutFlood } from './flood.ts';
import DOC_RULES from './generated/doc-rules.json';
import type { Problem, Rule, RuleContext } from './rule.ts';

/** A rule that threw. The other rules still run. */
export interface RuleFailure {
  rule: string;
  root: string;
  error: unknown;
}

/** What one check found on one component. */
export interface Measured extends Measurement {
  rule: string;
  check: CheckInfo;
  path: string;
}

export interface RuleResults {
  findings: Finding[];
  measurements: Measured[];
  failures: RuleFailure[];
}

interface RunOptions extends Partial<Pick<RuleContext, 'namePatternFor'>> {
  /** Measurements outweigh the files that they describe, so they are kept only on request. */
  keepMeasurements?: boolean | undefined;
  /** Whether a rule's findings are of any use to the caller. */
  isWanted?: (rule: Rule) => boolean;
}

export function runRules(
  rules: readonly Rule[],
  setups: readonly Setup[],
  {
    namePatternFor = () => undefined,
    keepMeasurements = false,
    isWanted = () => true,
  }: RunOptions = {},
): RuleResults {
  const results: RuleResults = { findings: [], measurements: [], failures: [] };
  const ruleIds = [...rules, ...DOC_RULES].map(({ id }) => id);
  // One that silences others has a say in the result, wanted or not.
  const running = rules.filter((rule) => isWanted(rule) || rule.supersedes);
  for (const setup of setups) {
    for (const rule of running) {
      const { report, record } = collectorsFor(rule, setup, results, keepMeasurements);
      try {
        rule.run({ setup, setups, ruleIds, namePatternFor, report, record });
      } catch (error) {
        results.failures.push({ rule: rule.id, root: setup.root, error });
      }
    }
  }
  return { ...results, findings: withoutSuperseded(rules, results.findings) };
}

function collectorsFor(
  rule: Rule,
  setup: Setup,
  { findings, measurements }: RuleResults,
  keepMeasurements: boolean,
): Pick<RuleContext, 'report' | 'record'> {
  const findingOf = (problem: Problem): Finding => concealFinding(toFinding(rule, problem), setup);
  return {
    report: withoutFlood((problem) => findings.push(findingOf(problem))),
    record(subject, measurement) {
      const { path } = subject;
      measurement.problems?.forEach(
        withoutFlood((problem) => findings.push({ ...findingOf(problem), subject: path })),
      );
      if (keepMeasurements && rule.checklist) {
        const concealed = concealMeasurement(measurement, subject, setup);
        measurements.push({ ...concealed, rule: rule.id, check: rule.checklist, path });
      }
    },
  };
}

/** A file may be reached twice: through a link, or as the script of two hooks. */
export function withoutRepeats<Found extends Finding>(findings: readonly Found[]): Found[] {
  const firsts = new Map<string, Found>();
  for (const finding of findings) {
    const { rule, path, line, column, message } = finding;
    const key = [rule, realPath(path) ?? path, line, column, message].join('\0');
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
