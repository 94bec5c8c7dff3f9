import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { audit } from '../../scripts/audit/audit.ts';
import type { RuleFailure } from '../../scripts/audit/engine.ts';
import type { Finding } from '../../scripts/audit/finding.ts';
import { applyFixes } from '../../scripts/audit/fixing/apply.ts';
import { planFixes } from '../../scripts/audit/fixing/plan.ts';
import { checkDocs } from '../../scripts/docs/check.ts';
import { readFrontmatter } from '../../scripts/host/frontmatter.ts';
import { decode, type DecodedText } from '../../scripts/syntax/encoding.ts';
import { parseJson } from '../../scripts/syntax/json.ts';
import type { Draft } from '../../scripts/workspace/draft.ts';
import { inProject } from '../support/cli.ts';
import { withLayout } from '../support/layout.ts';
import { forAll, straySpans } from './property.ts';
import { setUps } from './set-ups.ts';
import { textIn } from './texts.ts';

type Check = (draft?: Draft) => { findings: Finding[]; failures: RuleFailure[] };

function expectInsideFile({ rule, source, line, column, excerpt, fix }: Finding) {
  const text = source?.text ?? '';
  const lineLength = text.split('\n')[line - 1]?.length ?? -1;
  expect(column, rule).toBeGreaterThan(0);
  expect(column - 1 + (excerpt?.width ?? 0), rule).toBeLessThanOrEqual(lineLength);
  if (fix?.change.kind === 'edit')
    expect(straySpans(fix.change.edits, fix.change.file.text), rule).toEqual([]);
}

function parses(path: string, file: DecodedText | undefined) {
  if (!file) return false;
  if (path.endsWith('.json')) return parseJson(file.text).faults.length === 0;
  return !path.endsWith('.md') || readFrontmatter(file).state !== 'dropped';
}

/** No rule throws, each position lies in its file, and fixes break nothing and come to rest. */
function expectSound(check: Check) {
  const inspect = (draft?: Draft) => {
    const { findings, failures } = check(draft);
    if (failures[0]) throw failures[0].error;
    findings.forEach(expectInsideFile);
    return findings;
  };
  if (!inspect().some(({ fix }) => fix)) return;
  for (const { before, after } of planFixes(inspect, { includeUnsafe: true }).rewrites) {
    expect(decode(readFileSync(before.path))?.text).toBe(before.text);
    if (parses(before.path, before) && before.text.startsWith(after.text.slice(0, 3)))
      expect(parses(before.path, after), after.text).toBe(true);
  }
  const { refusals } = applyFixes(inspect, { includeUnsafe: true });
  if (refusals.size === 0)
    expect(applyFixes(inspect, { includeUnsafe: true }).fixed.map(({ rule }) => rule)).toEqual([]);
}

const auditOf =
  (root: string, userFolder: string): Check =>
  (draft) =>
    audit({ targets: [root], userFolder, includeUser: true, measure: true, draft });

test('the audit is sound on cases with slips', () =>
  forAll(60, setUps, ({ files, root: kind }) =>
    withLayout(files, kind, ({ root, userFolder }) => expectSound(auditOf(root, userFolder))),
  ));

test('the audit is sound on any text', () => {
  const prompt = fc
    .tuple(textIn('yaml'), textIn('markdown'))
    .map(([fields, body]) => `---\nname: a\ndescription: ${fields}\n---\n${body}`);
  const settings = fc.tuple(textIn('shell'), textIn('yaml')).map(([command, rule]) =>
    JSON.stringify({
      permissions: { allow: [rule, `Bash(${command})`], deny: [`Read(${rule})`] },
      hooks: { PreToolUse: [{ matcher: rule, hooks: [{ type: 'command', command }] }] },
    }),
  );
  const projects = fc.record({
    'CLAUDE.md': textIn('markdown'),
    '.claude/skills/a/SKILL.md': prompt,
    '.claude/agents/a.md': prompt,
    '.claude/rules/a.md': textIn('yaml').map((paths) => `---\npaths: ${paths}\n---\nBe brief.`),
    '.claude/settings.json': settings,
    '.claude/claire.yaml': textIn('yaml'),
  });
  return forAll(6, projects, (files) =>
    inProject(files, ({ root, userFolder }) => expectSound(auditOf(root, userFolder))),
  );
});

test('check-docs is sound on any text', () => {
  const page = textIn('markdown');
  const projects = fc.record({
    'README.md': page,
    'B.md': page,
    'docs/a.md': textIn('markdown', 'yaml', 'json', 'shell'),
    'docs/index.rst': page,
    'package.json': fc.constant('{ "version": "1.0.0", "scripts": { "test": "a" } }'),
  });
  return forAll(30, projects, (files) =>
    inProject(files, ({ root, userFolder }) =>
      expectSound((draft) => checkDocs({ targets: [root], cwd: root, userFolder, draft })),
    ),
  );
});
