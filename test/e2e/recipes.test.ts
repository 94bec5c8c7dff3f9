// The recipes are added by the command line, and Claude Code then runs without the plugin.
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Turn } from '../../scripts/host/offline/scripted-api.ts';
import { runProbe } from '../support/claude.ts';
import { claire, inProject } from '../support/cli.ts';
import { git } from '../support/git.ts';
import type { Layout } from '../support/layout.ts';

const DELEGATION = {
  tool: 'Agent',
  input: { description: 'Work', prompt: 'Work.', run_in_background: false },
};

function add(layout: Layout, recipe: string, scope: string) {
  expect(claire(layout, 'hooks', 'add', recipe, '--scope', scope, '--yes').status).toBe(0);
}

/** What each request to the model held. */
async function converse(layout: Layout, turns: Turn[]) {
  const { requests } = await runProbe(
    { turns, args: ['--permission-mode', 'acceptEdits'] },
    layout,
  );
  return requests.map(({ messages }) => JSON.stringify(messages));
}

function withSpaces(layout: Layout): Layout {
  const [project, home] = [`${layout.project} two`, `${layout.home} two`];
  renameSync(layout.project, project);
  renameSync(layout.home, home);
  return { project, root: project, home, userFolder: join(home, '.claude') };
}

test.concurrent('edits are staged and docs approved, in folders with spaces', () => {
  const permissions = { ask: ['Read'], deny: ['Read(docs/denied.md)'] };
  const texts = {
    'docs/guide.md': 'MARK-guide',
    'docs/denied.md': 'MARK-denied',
    'a.ts': 'MARK-code',
  };
  return inProject(
    { ...texts, '.claude/settings.json': JSON.stringify({ permissions }) },
    async (plain) => {
      const layout = withSpaces(plain);
      add(layout, 'stage-edits', 'local');
      add(layout, 'approve-docs', 'user');
      const at = (name: string) => ({ file_path: join(layout.project, name) });
      const sent = await converse(layout, [
        Object.keys(texts).map((name) => ({ tool: 'Read', input: at(name) })),
        { tool: 'Write', input: { ...at('new.ts'), content: 'new' } },
      ]);
      expect(sent.at(-1)?.match(/MARK-\w+/g)).toEqual(['MARK-guide']);
      expect(git(layout.project, 'ls-files')).toBe('new.ts\n');
    },
  );
});

test.concurrent(
  'the completion check sends back a subagent and Claude, and knows when it has',
  () =>
    inProject({}, async (layout) => {
      add(layout, 'check-completion', 'project');
      const round = (reason: string) => [
        { text: 'finished' },
        { text: JSON.stringify({ ok: false, reason }) },
        { text: 'finished now' },
        { text: '{"ok": true}' },
      ];
      const sent = await converse(layout, [
        DELEGATION,
        ...round('MARK-sub'),
        ...round('MARK-main'),
      ]);
      expect(sent).toHaveLength(9);
      expect(sent[2]).toMatch(/SubagentStop\W+stop_hook_active\W+false/);
      expect(sent[3]).toContain('MARK-sub');
      expect(sent[7]).toContain('MARK-main');
      for (const again of [sent[4], sent[8]])
        expect(again).toMatch(/check nothing.*stop_hook_active\W+true/);
    }),
);

test.concurrent('the verifier runs the allowed tests, and Claude hears of the failure', () => {
  const files = {
    '.claude/settings.json': '{ "permissions": { "allow": ["Bash(node test.cjs)"] } }',
    'test.cjs': "require('fs').writeFileSync('ran', '');",
  };
  return inProject(files, async (layout) => {
    add(layout, 'verify-tests', 'project');
    const sent = await converse(layout, [
      { text: 'finished' },
      { tool: 'Bash', input: { command: 'node test.cjs' } },
      { tool: 'StructuredOutput', input: { ok: false, reason: 'MARK-failure' } },
      { text: 'finished now' },
      { tool: 'StructuredOutput', input: { ok: true } },
    ]);
    expect(existsSync(join(layout.project, 'ran'))).toBe(true);
    expect(sent).toHaveLength(5);
    expect(sent[3]).toContain('MARK-failure');
    expect(sent[4]).toMatch(/check nothing.*stop_hook_active\W+true/);
  });
});
