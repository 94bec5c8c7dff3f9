import { describe, expect, test } from 'vitest';
import { RULES } from '../../scripts/audit/rules/index.ts';
import { filesAsWritten, filesRepaired, loadCases, type Case } from '../../scripts/dev/cases.ts';
import { auditLayout, fixLayout } from '../support/audit.ts';
import { describeCase } from '../support/case-snapshot.ts';
import { withLayout, type Layout } from '../support/layout.ts';

const cases = loadCases();

type Findings = ReturnType<typeof auditLayout>;

const describeAll = (findings: Findings) =>
  findings.map(({ rule, at, message }) => `${rule} ${at} ${message}`);

/** Nothing is an error. Unless `also` allows it, no rule warns and the one under test is quiet. */
function expectSound({ rule, also = [] }: Case, findings: Findings) {
  const unexpected = findings.filter(
    (finding) =>
      finding.severity === 'error' ||
      ((finding.severity === 'warning' || finding.rule === rule) && !also.includes(finding.rule)),
  );
  expect(describeAll(unexpected)).toEqual([]);
}

describe.each(RULES)('$id', ({ id, severity }) => {
  const own = cases.filter(({ rule }) => rule === id);
  const broken = own.filter(({ repair }) => repair);

  test('has a broken case at its own severity, which for an error runs in Claude Code', async () => {
    // The harm of a leak is nothing that a run could show.
    const needsProbe = severity === 'error' && id !== 'credential-exposed';
    const findings = [];
    for (const testCase of broken.filter(({ probe }) => probe ?? !needsProbe))
      findings.push(...(await withLayout(filesAsWritten(testCase), testCase.root, auditLayout)));
    expect(findings).toContainEqual(expect.objectContaining({ rule: id, severity }));
  });

  test('gives the messages and fixes of its snapshot', async () => {
    const descriptions = [];
    for (const testCase of own) {
      const describeLayout = (layout: Layout) => describeCase(testCase, layout);
      descriptions.push(await withLayout(filesAsWritten(testCase), testCase.root, describeLayout));
    }
    const snapshotPath = own[0]?.source.replace(/\.yaml$/, '.snap.txt') ?? id;
    await expect(descriptions.join('\n')).toMatchFileSnapshot(snapshotPath);
  });

  test.for(broken)('reports: $title', async (testCase) => {
    await withLayout(filesAsWritten(testCase), testCase.root, (layout) => {
      const findings = auditLayout(layout);
      const ofRule = findings.filter(({ rule }) => rule === id);
      expect(ofRule.map(({ at }) => at)).toEqual([testCase.at].flat());
      // One cause gives one finding.
      expectSound(
        testCase,
        findings.filter(({ rule }) => rule !== id),
      );
      if (!ofRule.some(({ fix }) => fix)) return;
      expect(fixLayout(layout)).toContain(id);
      expectSound(testCase, auditLayout(layout));
      expect(fixLayout(layout), 'a second run').toEqual([]);
    });
  });

  test.for(own)('passes when it works: $title', async (testCase) => {
    expectSound(testCase, await withLayout(filesRepaired(testCase), testCase.root, auditLayout));
  });
});

test('every case file is named after a rule', () => {
  const ids = RULES.map(({ id }) => id);
  expect(cases.map(({ rule }) => rule).filter((rule) => !ids.includes(rule))).toEqual([]);
});

test('rule ids are unique, and those that a rule supersedes exist', () => {
  const ids = RULES.map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)]);
  expect(ids).toEqual(expect.arrayContaining(RULES.flatMap(({ supersedes = [] }) => supersedes)));
});

test('fixes repair at least half of the broken cases that run in Claude Code', async () => {
  const probed = cases.filter(({ repair, probe }) => repair && probe);
  let repaired = 0;
  for (const testCase of probed) {
    const fixed = await withLayout(filesAsWritten(testCase), testCase.root, fixLayout);
    if (fixed.includes(testCase.rule)) repaired++;
  }
  expect(repaired).toBeGreaterThanOrEqual(probed.length / 2);
});
