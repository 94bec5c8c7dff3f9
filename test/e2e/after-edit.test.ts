import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { approve } from '../../scripts/workspace/config/trust.ts';
import { runProbe } from '../support/claude.ts';
import { inProject } from '../support/cli.ts';
import { installPlugin } from '../support/plugin.ts';

const FORMAT = 'printf "%s\\n" "$(tr -s " " < {file})" > {file}';
const LINT = '! grep -n debugger {file}';
const NAME = "it's $(a).js";
const afterEdit = [
  { when: '*.js', run: FORMAT },
  { when: '*.js', name: 'lint', run: LINT },
  { when: '*.js', run: 'touch unapproved' },
  { forbid: 'TODO', message: 'Finish it now.' },
];

test('afterEdit formats, checks and forbids in the real Claude Code', () =>
  inProject({ '.claude/claire.yaml': JSON.stringify({ afterEdit }) }, async (layout) => {
    vi.stubEnv('CLAIRE_HOME', join(layout.userFolder, 'claire'));
    onTestFinished(() => void vi.unstubAllEnvs());
    approve(
      layout.project,
      [FORMAT, LINT].map((run) => ({ name: run, run, timeout: 30, origin: 'project' })),
    );
    await installPlugin(layout);
    const file_path = join(layout.project, NAME);
    const { requests, stdout } = await runProbe(
      {
        args: ['--permission-mode', 'acceptEdits'],
        turns: [
          { tool: 'Write', input: { file_path, content: 'a   = 1\nb = 2 // TODO\n' } },
          { tool: 'Edit', input: { file_path, old_string: 'b = 2', new_string: 'debugger' } },
        ],
      },
      layout,
    );
    const [afterWrite, afterBoth] = [1, 2].map((turn) => JSON.stringify(requests[turn]?.messages));

    expect(afterWrite).toContain('line 2: b = 2 // TODO\\nFinish it now.');
    // claire counts on Claude Code to say this, and to accept the next Edit without a Read.
    expect(afterWrite).toContain('likely a formatter');
    expect(readFileSync(file_path, 'utf8')).toBe('a = 1\ndebugger // TODO\n');
    expect(afterBoth).toContain('2:debugger');
    expect(afterBoth?.match(/Finish it now/g)).toHaveLength(1);
    expect(stdout).toContain('claire trust');
    expect(existsSync(join(layout.project, 'unapproved'))).toBe(false);
  }));
