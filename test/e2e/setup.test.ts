import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runProbe } from '../support/claude.ts';
import { inProject } from '../support/cli.ts';
import { installPlugin } from '../support/plugin.ts';

test('/claire:setup previews and writes without a prompt, and leaves the approval to one', () =>
  inProject({ 'go.mod': 'module a' }, async (layout) => {
    await installPlugin(layout);
    const calls = ['claire init', 'claire init --yes', 'claire trust --yes'];
    const { requests } = await runProbe(
      {
        prompt: '/claire:setup',
        args: ['--permission-mode', 'default'],
        turns: calls.map((command) => ({ tool: 'Bash', input: { command } })),
      },
      layout,
    );
    const said = (index: number) => JSON.stringify(requests[index]?.messages);
    expect(said(1)).toContain('Nothing was written.');
    expect(said(2)).toContain('Wrote .claude/claire.yaml.');
    // Nobody is there to answer a prompt, so the call is refused.
    expect(said(3)).toContain('for the user to decide');
    expect(readFileSync(join(layout.project, '.claude/claire.yaml'), 'utf8')).toContain('go test');
  }));
