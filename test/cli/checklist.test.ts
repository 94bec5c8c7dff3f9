import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { claireInProcess, jsonReportInProcess } from '../support/in-process.ts';
import type { Layout } from '../support/layout.ts';

const SKILL = '.claude/skills/pdf-forms/SKILL.md';
const README = '.claude/skills/pdf-forms/README.md';

const READY = `---
name: pdf-forms
description: Fills PDF forms. Use when the user says "fill this PDF", "run pdftk" or "help me".
---
# Filling forms

Run \`pdftk\` on the file.
`;
const FEW_TRIGGERS = READY.replace(' or "help me"', '');

async function checklistOf(layout: Layout, ...args: string[]) {
  return (await jsonReportInProcess(layout, '--checklist', ...args)).checklists?.find(
    ({ file }) => file === SKILL,
  );
}

async function resultsOf(layout: Layout) {
  const checks = (await checklistOf(layout))?.checks ?? [];
  return Object.fromEntries(checks.map(({ id, result }) => [id, result]));
}

test.for<{ status: string; files: Record<string, string>; exitCodes: number[] }>([
  { status: 'READY', files: { [SKILL]: READY }, exitCodes: [0, 0] },
  { status: 'READY WITH WARNINGS', files: { [SKILL]: FEW_TRIGGERS }, exitCodes: [0, 1] },
  { status: 'BLOCKED', files: { [SKILL]: READY, [README]: 'Hello.' }, exitCodes: [1, 1] },
])('$status exits with $exitCodes, without and with --strict', ({ status, files, exitCodes }) =>
  inProject(files, async (layout) => {
    const plain = await claireInProcess(layout, 'audit', '--checklist');
    const strict = await claireInProcess(layout, 'audit', '--checklist', '--strict');
    expect(plain.stdout).toContain(`${SKILL} (skill): ${status}\n`);
    expect([plain.status, strict.status]).toEqual(exitCodes);
  }),
);

test('a check that blocks publishing does not fail the plain audit', () =>
  inProject({ [SKILL]: READY, [README]: 'Hello.' }, async (layout) => {
    expect((await claireInProcess(layout, 'audit', '--strict')).status).toBe(0);
    expect((await jsonReportInProcess(layout)).checklists).toBeUndefined();
  }));

test('naming SKILL.md alone still checks its folder', () =>
  inProject({ [SKILL]: READY, [README]: 'Hello.' }, async (layout) => {
    expect((await checklistOf(layout, SKILL))?.status).toBe('BLOCKED');
  }));

test('JSON carries each row and the raw figures', () =>
  inProject({ [SKILL]: READY }, async (layout) => {
    const checklist = await checklistOf(layout);
    expect(checklist?.checks).toContainEqual({
      id: 'skill-too-long',
      code: 'B3',
      result: 'pass',
      blocks: true,
      actual: '7 lines',
      expected: 'under 500 lines',
    });
    expect(checklist).toMatchObject({
      metrics: {
        lines: 7,
        triggerPhrases: ['fill this PDF', 'run pdftk', 'help me'],
        specificTriggerPhrases: ['fill this PDF', 'run pdftk'],
        domainTerms: ['fill', 'pdf', 'forms', 'pdftk'],
        operations: [],
      },
    });
  }));

test('a check that is switched off is not counted', () => {
  const config = 'audit:\n  rules: { skill-extra-docs: off }\n';
  const files = { [SKILL]: READY, [README]: 'Hello.', '.claude/claire.yaml': config };
  return inProject(files, async (layout) => {
    expect(
      (await checklistOf(layout))?.checks.find(({ id }) => id === 'skill-extra-docs'),
    ).toMatchObject({
      result: 'not-applicable',
      actual: 'README.md (not counted)',
    });
    expect((await claireInProcess(layout, 'audit', '--checklist', '--strict')).status).toBe(0);
  });
});

test.for([
  ['frontmatter-syntax', READY.replace('name:', '  - stray\nname:')],
  ['frontmatter-unclosed', READY.replace('---\n#', '#')],
  ['frontmatter-not-first', `# Forms\n${READY}`],
] as const)('%s fails B2, and is reported once', ([rule, text]) =>
  inProject({ [SKILL]: text }, async (layout) => {
    expect((await jsonReportInProcess(layout)).findings.map((finding) => finding.rule)).toEqual([
      rule,
    ]);
    expect(await resultsOf(layout)).toMatchObject({
      'skill-frontmatter-incomplete': 'fail',
      'skill-name-form': 'not-applicable',
      'skill-triggers-few': 'not-applicable',
      'skill-too-long': 'pass',
    });
  }),
);

test('--only-failing keeps the failed rows, and a blocker says that it blocks', () =>
  inProject(
    { [SKILL]: '---\ndescription: Fills forms. Use for PDFs.\n---\n\nFill it.\n' },
    async (layout) => {
      const { stdout } = await claireInProcess(layout, 'audit', '--checklist', '--only-failing');
      expect(stdout).toContain('suggestion, blocks publishing  skill-frontmatter-incomplete');
      expect(stdout).not.toMatch(/^ {2}(pass|n\/a) /m);
      expect((await claireInProcess(layout, 'audit', '--checklist')).stdout).toMatch(/^ {2}pass /m);
    },
  ));
