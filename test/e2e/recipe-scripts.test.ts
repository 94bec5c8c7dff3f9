import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { auditLayout } from '../support/audit.ts';
import { runProbe } from '../support/claude.ts';
import { claire, inProject } from '../support/cli.ts';
import { commitAll, git } from '../support/git.ts';
import { invented } from '../support/invented.ts';
import { startWebhook } from '../support/recipe-scripts.ts';
import { bash, write } from '../support/turns.ts';

const NAMES = [
  'desktop-notification',
  'webhook',
  'log-commands',
  'after-compaction',
  'check-environment',
  'session-summary',
  'block-secret-prompts',
  'clarify-prompts',
];
const TOKEN = `ghp_${invented(36)}`;
const FILES = {
  '.claude/settings.json': JSON.stringify({ permissions: { deny: ['Read(.env)'] } }),
  '.claude/reminders.md': 'Deploy on Tuesdays only.',
};

test('recipes take effect from the start of a session to its end, without claire', () =>
  inProject(FILES, async (layout) => {
    const read = (...path: string[]) =>
      readFileSync(join(layout.project, '.claude', ...path), 'utf8');
    expect(claire(layout, 'hooks', 'add', ...NAMES, '--yes').status).toBe(0);
    expect(auditLayout(layout).map(({ at, rule }) => `${at} ${rule}`)).toEqual([]);
    commitAll(layout.project);
    const webhook = await startWebhook();

    const first = await runProbe(
      {
        prompt: 'fix it',
        args: ['--permission-mode', 'acceptEdits'],
        env: { CLAUDE_WEBHOOK_URL: webhook.url },
        turns: [
          write('a.txt', 'a'),
          bash(`echo ${TOKEN}`),
          { tool: 'Skill', input: { skill: 'clarify-prompt' } },
        ],
      },
      layout,
    );
    expect(JSON.stringify(first.requests[0])).toMatch(/Environment: git \d/);
    expect(JSON.stringify(first.requests[0])).toContain('This prompt names no file');
    expect(JSON.stringify(first.requests.at(-1))).toContain('Change nothing until you know');
    expect(webhook.bodies).toEqual([{ text: 'project: Claude has finished' }]);
    expect(JSON.parse(read('command-log/commands.jsonl'))).toMatchObject({ command: 'echo ***' });

    const goOn = (prompt: string) => runProbe({ prompt, args: ['--continue'] }, layout);
    await goOn('/compact');
    const blocked = await goOn(`Push with ${TOKEN}`);
    expect(blocked.requests).toEqual([]);
    expect(blocked.stdout).toContain('[allow-secret]');
    expect(blocked.stdout).not.toContain(TOKEN);

    const later = JSON.stringify((await goOn('fix that')).requests[0]);
    expect(later).toContain('Deploy on Tuesdays only.');
    expect(later).toMatch(/Latest commits:\\n\w+ Add everything/);
    expect(later).not.toContain('This prompt names no file');
    expect(later).not.toContain(TOKEN);

    const [, summary = '', ...others] = readdirSync(
      join(layout.project, '.claude/session-summaries'),
    );
    expect(others).toEqual([]);
    expect(read('session-summaries', summary)).toContain(
      '- fix it\n- /compact\n- fix that\n\n## Files edited\n\n- a.txt\n\n## Last answer\n\ndone',
    );
    expect(git(layout.project, 'status', '--porcelain')).toBe('?? a.txt\n');
  }));
