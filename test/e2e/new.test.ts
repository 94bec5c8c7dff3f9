// What `claire new` writes, as the real Claude Code takes it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { create } from '../../scripts/author/new/create.ts';
import { claudeBinary } from '../../scripts/dev/claude-binary.ts';
import { runClaude } from '../../scripts/host/offline/session.ts';
import { runProbe } from '../support/claude.ts';
import { claire, inProject } from '../support/cli.ts';
import { AWKWARD_DESCRIPTIONS } from '../support/descriptions.ts';

/** Claude Code's list of skills shows each on one line, with angle brackets escaped. */
const asListed = (description: string) =>
  description
    .replace(/[\n\t\u0085\u2028]+/g, ' ')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');

test('awkward descriptions come back intact', () =>
  inProject({}, async (layout) => {
    const common = { folder: layout.project, userFolder: layout.userFolder, body: undefined };
    const entries = (['skill', 'command', 'agent'] as const).flatMap((kind) =>
      AWKWARD_DESCRIPTIONS.map((description, index) => {
        const name = `${kind}-${index}`;
        const options = {
          description,
          invoker: kind === 'command' ? ('both' as const) : undefined,
        };
        create({ ...common, kind, name, options, force: false, dryRun: false });
        return kind === 'agent'
          ? `- ${name}: ${description} (Tools: Read, Grep, Glob)`
          : `- ${name}: ${asListed(description)}\n`;
      }),
    );
    const sent = JSON.stringify((await runProbe({}, layout)).requests);
    expect(entries.filter((entry) => !sent.includes(JSON.stringify(entry).slice(1, -1)))).toEqual(
      [],
    );
  }));

test('from the Bash tool, a plain call and a heredoc both finish', () =>
  inProject({}, async (layout) => {
    const commands = [
      'claire new skill plain --description "A job."',
      `claire new skill fed --description "A job." <<'EOF'\nIt's "my" body.\nEOF`,
      `claire new skill before --description "A job." && cat <<'EOF'\nNot a body.\nEOF`,
    ];
    const args = ['--plugin-dir', inject('release'), '--permission-mode', 'default'];
    const turns = commands.map((command) => ({ tool: 'Bash', input: { command } }));
    await runProbe({ args: [...args, '--allowedTools', 'Bash(claire new *)'], turns }, layout);

    const skill = (name: string) =>
      readFileSync(join(layout.project, '.claude/skills', name, 'SKILL.md'), 'utf8');
    expect(skill('plain')).toContain('## Steps');
    expect(skill('fed')).toContain(`---\n\nIt's "my" body.\n`);
    expect(skill('before')).toContain('## Steps');
  }));

test('a new plugin is valid, and installs from its own marketplace', () =>
  inProject({}, async (layout) => {
    claire(layout, 'new', 'plugin', 'kit', '--description', 'Our tools.');
    for (const kind of ['skill', 'command', 'agent']) {
      const inPlugin = ['--scope', 'plugin', '--dir', 'kit'];
      claire(layout, 'new', kind, `my-${kind}`, '--description', 'A job: "x" --- #1', ...inPlugin);
    }
    const sandbox = { binary: claudeBinary(), cwd: join(layout.project, 'kit'), home: layout.home };
    for (const line of [
      'validate --strict .',
      'validate --strict .claude-plugin/plugin.json',
      'marketplace add ./',
      'install kit@kit',
    ]) {
      const { exitCode, stdout, stderr } = await runClaude(sandbox, ['plugin', ...line.split(' ')]);
      expect(exitCode, stdout + stderr).toBe(0);
    }
    const { init } = await runProbe({}, layout);
    expect(init?.agents).toContain('kit:my-agent');
    expect(init?.slash_commands).toEqual(
      expect.arrayContaining(['kit:my-skill', 'kit:my-command']),
    );
  }));
