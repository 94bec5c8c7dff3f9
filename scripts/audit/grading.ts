// Applies `claire.yaml` to findings. A faulty entry is skipped here and reported by a rule.
import { dirname, join } from 'node:path';
import { entriesOf, itemsOf, nodeAt, stringAt, stringsOf, type DataNode } from '../syntax/tree.ts';
import { compilePattern } from '../syntax/user-pattern.ts';
import { readConfig, type ConfigFile } from '../workspace/config/config-file.ts';
import { GRADES } from '../workspace/config/config.schema.ts';
import { Disk } from '../workspace/disk.ts';
import type { Discovery } from '../workspace/discovery/discover.ts';
import type { Component } from '../workspace/discovery/setup.ts';
import { pathMatcher } from '../workspace/path-patterns.ts';
import { upFrom } from '../workspace/paths.ts';
import type { Finding } from './finding.ts';
import { isIgnoredInline, withTypoHint } from './inline-ignore.ts';

type Grade = (typeof GRADES)[number];

interface Policy {
  ignores: (path: string) => boolean;
  /** By the kind of component. */
  namePatterns: Map<string, RegExp>;
  /** Weakest first. */
  regradings: { appliesTo: (finding: Finding) => boolean; grades: Map<string, Grade> }[];
}

export interface Grader {
  ignores(path: string): boolean;
  namePatternFor(component: Component): RegExp | undefined;
  /** The rules to which the settings over this file give a grade, whatever the conditions. */
  regradedRules(path: string): string[];
  /** The finding with its configured severity, or undefined when it is switched off. */
  grade(finding: Finding): Finding | undefined;
}

/** The user's file comes first, then each `.claude/claire.yaml` from the repository's top down. */
export function graderFor(
  { disk, root }: Pick<Discovery, 'disk' | 'root'>,
  userFolder: string,
): Grader {
  const userPolicies = policyIn(readConfig(new Disk(), userFolder), root);
  const byFolder = new Map<string, Policy[]>();

  function policiesFor(path: string): Policy[] {
    const folders = upFrom(dirname(path), disk.boundary ?? root).toReversed();
    return [...userPolicies, ...folders.flatMap(policiesOf)];
  }

  function policiesOf(folder: string): Policy[] {
    const claudeFolder = join(folder, '.claude');
    const isProject = claudeFolder !== userFolder && disk.entry(folder, '.claude') !== undefined;
    if (!isProject) return [];
    const policies = byFolder.get(folder) ?? policyIn(readConfig(disk, claudeFolder), folder);
    byFolder.set(folder, policies);
    return policies;
  }

  return {
    ignores: (path) => policiesFor(path).some(({ ignores }) => ignores(path)),
    namePatternFor: ({ file, kind }) =>
      policiesFor(file.path)
        .findLast(({ namePatterns }) => namePatterns.has(kind))
        ?.namePatterns.get(kind),
    regradedRules: (path) =>
      policiesFor(path)
        .flatMap(({ regradings }) => regradings)
        .flatMap(({ grades }) => [...grades.keys()]),
    grade(finding) {
      if (isIgnoredInline(finding)) return undefined;
      const grade = policiesFor(finding.path)
        .flatMap(({ regradings }) => regradings)
        .findLast(({ grades, appliesTo }) => grades.has(finding.rule) && appliesTo(finding))
        ?.grades.get(finding.rule);
      return grade === 'off'
        ? undefined
        : { ...withTypoHint(finding), severity: grade ?? finding.severity };
    },
  };
}

function policyIn(config: ConfigFile | undefined, base: string): Policy[] {
  const section = nodeAt(config?.root, 'audit');
  if (!section) return [];
  const matcherAt = (node: DataNode, key: string): ((path: string) => boolean) =>
    pathMatcher(
      base,
      stringsOf(nodeAt(node, key)).map(({ value }) => value),
    );

  const overrides = itemsOf(nodeAt(section, 'overrides')).map((override) => {
    const matches = matcherAt(override, 'files');
    const containing = stringAt(override, 'containing')?.value ?? '';
    const appliesTo = ({ path, excerpt }: Finding): boolean =>
      matches(path) && (excerpt?.text ?? '').includes(containing);
    return { appliesTo, grades: gradesIn(override) };
  });
  const everywhere = { appliesTo: () => true, grades: gradesIn(section) };
  return [
    {
      ignores: matcherAt(section, 'ignore'),
      namePatterns: namePatternsIn(section),
      regradings: [everywhere, ...overrides],
    },
  ];
}

function namePatternsIn(section: DataNode): Map<string, RegExp> {
  return new Map(
    entriesOf(nodeAt(section, 'naming')).flatMap(({ key, value }) => {
      const pattern = value.type === 'string' ? compilePattern(value.value) : undefined;
      return pattern instanceof RegExp ? [[key, pattern] as const] : [];
    }),
  );
}

function gradesIn(section: DataNode): Map<string, Grade> {
  return new Map(
    entriesOf(nodeAt(section, 'rules')).flatMap(({ key, value }) => {
      const grade = GRADES.find((candidate) => candidate === stringAt(value)?.value);
      return grade ? [[key, grade] as const] : [];
    }),
  );
}
