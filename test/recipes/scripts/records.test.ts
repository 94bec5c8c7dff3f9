import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inProject } from '../../support/cli.ts';
import { git } from '../../support/git.ts';
import { invented } from '../../support/invented.ts';
import { runRecipe } from '../../support/recipe-scripts.ts';

describe('log-commands', () => {
  const LOG = '.claude/command-log/commands.jsonl';
  const input = { tool_input: { command: 'ls' } };

  test('a full log is set aside for a private one, and git sees neither', () =>
    inProject({ [LOG]: { text: 'old line\n', repeat: 120_000 } }, async (layout) => {
      await runRecipe(layout, 'log-commands', input);
      const log = join(layout.project, LOG);
      expect(JSON.parse(readFileSync(log, 'utf8'))).toMatchObject({ command: 'ls' });
      expect(statSync(log).mode & 0o777).toBe(0o600);
      expect(readdirSync(join(log, '..'))).toContain('commands.old.jsonl');
      expect(git(layout.project, 'status', '--porcelain')).toBe('');
    }));

  test('writes through no link, and lets the command run', () =>
    inProject({ 'notes.txt': 'mine', [LOG]: { link: '../../notes.txt' } }, async (layout) => {
      expect((await runRecipe(layout, 'log-commands', input)).status).toBe(1);
      expect(readFileSync(join(layout.project, 'notes.txt'), 'utf8')).toBe('mine');
    }));
});

describe('session-summary', () => {
  const FOLDER = '.claude/session-summaries';
  const line = (type: string, content: unknown, more = {}) =>
    JSON.stringify({ type, message: { content }, timestamp: '2026-03-04T05:06:07.000Z', ...more });
  const transcript = [
    '{"type":"queue-operation"}',
    line('user', `Deploy with\nTOKEN=${invented(32)}`),
    line('assistant', [
      { type: 'tool_use', id: 'a', name: 'Edit', input: { file_path: 'no.txt' } },
    ]),
    line('user', [{ type: 'tool_result', tool_use_id: 'a', is_error: true, content: 'Refused' }]),
    line('user', 'What came before', { isCompactSummary: true }),
    line('user', '<local-command-stdout>Compacted</local-command-stdout>'),
    line('user', '<command-name>/ship</command-name>\n<command-args>now</command-args>'),
    line('user', [{ type: 'text', text: 'The body of the command' }], { isMeta: true }),
    line('assistant', [{ type: 'text', text: 'Shipped.' }]),
    '{"type":"assistant","mess',
  ].join('\n');

  test('holds what was typed and done, and displaces only the oldest summary', () => {
    const old = ['2020-01-01-0000-a.md', '2021-01-01-0000-b.md', 'notes.md'];
    const files = Object.fromEntries(old.map((name) => [`${FOLDER}/${name}`, 'old']));
    return inProject({ ...files, transcript }, async (layout) => {
      const input = { session_id: 'id', transcript_path: join(layout.project, 'transcript') };
      const edit = (script: string) => script.replace('KEPT = 50', 'KEPT = 2');
      await runRecipe(layout, 'session-summary', input, { edit });
      const [folder, name] = [join(layout.project, FOLDER), '2026-03-04-0506-id.md'];

      expect(readdirSync(folder)).toEqual(['.gitignore', old[1], name, 'notes.md']);
      expect(statSync(join(folder, name)).mode & 0o777).toBe(0o600);
      expect(readFileSync(join(folder, name), 'utf8')).toContain(
        '## Asked\n\n- Deploy with TOKEN=***\n- /ship now\n\n## Files edited\n\nNone.\n\n## Last answer\n\nShipped.\n',
      );
    });
  });
});
