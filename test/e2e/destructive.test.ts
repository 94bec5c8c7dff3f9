import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runProbe } from '../support/claude.ts';
import { inProject } from '../support/cli.ts';
import { installPlugin } from '../support/plugin.ts';

// Behind `false &&`, git does not run even if the guard lets the line through.
const COMMANDS = [
  'false && git stash drop; touch asked',
  'false && git stash clear; touch denied',
  'echo "git stash clear" > passed',
];
const SETTINGS = 'guard: { destructive: true, rules: { git-stash-clear: deny } }';

test('the guard holds in the real Claude Code, also where Bash is allowed', () =>
  inProject({ '.claude/claire.yaml': SETTINGS }, async (layout) => {
    await installPlugin(layout);
    const turns = COMMANDS.map((command) => ({ tool: 'Bash', input: { command } }));
    const { requests } = await runProbe({ args: ['--allowedTools', 'Bash'], turns }, layout);

    const made = ['asked', 'denied', 'passed'].filter((name) =>
      existsSync(join(layout.project, name)),
    );
    expect(made).toEqual(['passed']);
    const heard = JSON.stringify(requests.at(-1)?.messages);
    expect(heard).toContain('If they declined: This deletes a stash');
    expect(heard).toContain('(claire: git-stash-clear)');
  }));
