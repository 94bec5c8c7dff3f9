import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { conversation } from '../support/hook.ts';
import { withLayout, type Layout } from '../support/layout.ts';

const ON = { '.claude/claire.yaml': 'guard: { destructive: true }' };

function withFiles(files: Record<string, string>, use: (layout: Layout) => void) {
  const entries = Object.entries(files).map(([name, text]) => [name, { text }] as const);
  return withLayout(new Map(entries), 'project', use);
}

const answerTo = (layout: Layout, command: unknown) =>
  conversation(layout).before('Bash', { command });

it('says nothing until it is switched on', () =>
  withFiles({}, (layout) => {
    expect(answerTo(layout, 'git reset --hard')).toEqual({});
  }));

it('says nothing about a harmless or malformed call', () =>
  withFiles(ON, (layout) => {
    for (const command of ['git status', 'echo "$(', 7])
      expect(answerTo(layout, command)).toEqual({});
  }));

it.for([
  ['git reset --hard', 'ask'],
  ['rm -r $env:TEMP\\build', undefined],
] as const)('judges PowerShell only where it reads like Bash: %s', ([command, stance]) =>
  withFiles(ON, (layout) => {
    const answer = conversation(layout).before('PowerShell', { command });
    expect(answer.hookSpecificOutput?.permissionDecision).toBe(stance);
  }),
);

it('tells the user of a command that it could not read in full, and lets it run', () =>
  withFiles(ON, (layout) => {
    const answer = answerTo(layout, `touch${' a'.repeat(3_000)}`);
    expect(answer.systemMessage).toContain('a part of it was not checked');
    expect(answer.hookSpecificOutput).toBeUndefined();
  }));

it('answers with the strictest stance and each reason once, and stores no command', () =>
  withFiles(ON, (layout) => {
    const answer = answerTo(
      layout,
      'PIN=plum git clean -f; git clean -fd; rm -rf ~',
    ).hookSpecificOutput;
    expect(answer?.permissionDecision).toBe('deny');
    expect(answer?.permissionDecisionReason).toMatch(
      /^.+\(claire: rm-home\)\n.+\(claire: git-clean\)$/,
    );

    const stored = readdirSync(join(layout.userFolder, 'claire'), {
      recursive: true,
      withFileTypes: true,
    })
      .filter((entry) => entry.isFile())
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'))
      .join('');
    expect(stored).toContain('"outcome":"denied","detail":"rm-home, git-clean"');
    expect(stored).not.toContain('plum');
  }));

it("keeps a rule of the user's that the project switches off", () =>
  withFiles(
    {
      '~/.claude/claire.yaml': 'guard: { destructive: true }',
      '.claude/claire.yaml': 'guard: { destructive: false, rules: { git-clean: off } }',
    },
    (layout) => {
      expect(answerTo(layout, 'git clean -f').hookSpecificOutput?.permissionDecision).toBe('ask');
    },
  ));
