import { expect, test } from 'vitest';
import { audit } from '../../scripts/audit/audit.ts';
import { checklistsOf } from '../../scripts/audit/checklist/checklists.ts';
import { filesAsWritten } from '../../scripts/dev/cases.ts';
import { withLayout } from '../support/layout.ts';

const RULE = 'inline-shell-unapproved';
const prompt = (body: string) => `---\ndescription: Runs the tests\n---\n\n${body}\n`;

test("an ordinary rule is a row of a command's checklist, and still reports once", async () => {
  const files = {
    '.claude/commands/a.md': prompt('!`make test`'),
    '.claude/commands/b.md': prompt('!`git status`'),
    '.claude/commands/c.md': prompt('Run the tests.'),
    '.claude/skills/d/SKILL.md': prompt('!`make test`'),
  };
  const result = await withLayout(filesAsWritten({ files }), 'project', ({ root, userFolder }) =>
    audit({ targets: [root], userFolder, measure: true }),
  );
  const commands = checklistsOf(result).filter(({ kind }) => kind === 'command');
  expect(
    commands.map(({ status, rows }) => [status, rows.find(({ id }) => id === RULE)?.result]),
  ).toEqual([
    ['BLOCKED', 'fail'],
    ['READY', 'pass'],
    ['READY', 'not-applicable'],
  ]);
  expect(result.findings.filter(({ rule }) => rule === RULE)).toHaveLength(2);
});
