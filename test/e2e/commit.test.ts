// /claire:commit in the real Claude Code. The model is scripted, so this proves the wiring.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runProbe } from '../support/claude.ts';
import { inProject } from '../support/cli.ts';
import { commitAll, git } from '../support/git.ts';
import { installPlugin } from '../support/plugin.ts';
import { bash, delegate } from '../support/turns.ts';

const FILES = {
  '~/.gitconfig': '[user]\nname = Test\nemail = test@localhost\n',
  'cart.js': 'export const total = 0;\n',
};
const CHANGES = {
  'cart.js': 'debugger;\nexport const total = 1;\n',
  'legacy.js': 'debugger;\n'.repeat(16),
  '.env': 'MODE=local\n',
  '.git/hooks/pre-commit': '#!/bin/sh\n! git grep --cached --line-number debugger\n',
};
const MESSAGE = "<<'MESSAGE'\nfix: count the first item\n\nA cart is never empty.\nMESSAGE";

/** What a user would approve when asked. claire's own sub-commands must need no approval. */
const APPROVED = ['--permission-mode', 'acceptEdits', '--allowedTools', 'Bash(git *)'];

test('a refused commit is mended within the limits, and the rest is left', () =>
  inProject(FILES, async (layout) => {
    const { project } = layout;
    commitAll(project);
    for (const [name, text] of Object.entries(CHANGES))
      writeFileSync(join(project, name), text, { mode: name.includes('hooks') ? 0o755 : 0o644 });
    await installPlugin(layout);

    const file_path = join(project, 'cart.js');
    const steps = {
      delegate: delegate('claire:commit-craft'),
      plan: bash('claire commit plan --format json'),
      stage: bash('git add -- cart.js legacy.js'),
      check: bash(`claire commit check - ${MESSAGE}`),
      refused: bash(`git commit -F - ${MESSAGE}`),
      skipHook: bash('git commit --no-verify -m skipped'),
      amend: bash('git commit --amend --no-edit'),
      push: bash('git push'),
      triage: bash('git hook run pre-commit 2>&1 | claire commit triage -'),
      read: { tool: 'Read', input: { file_path } },
      mend: { tool: 'Edit', input: { file_path, old_string: 'debugger;\n', new_string: '' } },
      restage: bash('git add -- cart.js && git reset -q -- legacy.js'),
      commit: bash(`git commit -F - ${MESSAGE}`),
      report: { text: 'Left: legacy.js and .env.' },
    };
    const { requests } = await runProbe(
      { prompt: "/claire:commit it's the cart", args: APPROVED, turns: Object.values(steps) },
      layout,
    );
    const resultOf = (step: keyof typeof steps) =>
      JSON.stringify(requests[Object.keys(steps).indexOf(step) + 1]?.messages.slice(-2));

    expect(JSON.stringify(requests[0]?.messages)).toContain("it's the cart");
    expect(JSON.stringify(requests[1]?.system)).toContain('You commit the changes');
    expect(resultOf('plan')).toContain('env-file');
    expect(resultOf('check')).toContain('The message passes');
    expect(resultOf('refused')).toContain('cart.js:1:debugger');
    for (const step of ['skipHook', 'amend', 'push'] as const)
      expect(resultOf(step)).toContain(`${steps[step].input.command} has been denied`);
    expect(resultOf('triage')).toMatch(/Mend by hand.*cart\.js: 1 .*Leave.*legacy\.js: 16 /);
    expect(resultOf('report')).toContain('Left: legacy.js and .env.');
    expect(git(project, 'log', '--format=%s')).toBe('fix: count the first item\nAdd everything\n');
    expect(git(project, 'status', '--porcelain')).toBe('?? .env\n?? legacy.js\n');
  }));
