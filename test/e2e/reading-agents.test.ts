// The model is scripted, so this proves the wiring.
import { expect, test } from 'vitest';
import { runProbe } from '../support/claude.ts';
import { inProject } from '../support/cli.ts';
import { installPlugin } from '../support/plugin.ts';
import { bash, delegate } from '../support/turns.ts';

const NEW_PAGE = {
  file_path: '{{project}}/docs/tax.md',
  old_string: '',
  new_string: '# Tax\n\nSee [the rate](../src/rate.py).\n',
};

test('the reader can search but not write, and the doc-writer can profile, write and check', () =>
  inProject({ 'src/tax.py': 'import flask\nVAT_RATE = 19\n' }, async (layout) => {
    await installPlugin(layout);
    const { requests } = await runProbe(
      {
        args: ['--permission-mode', 'acceptEdits', '--allowedTools', 'Bash(claire *)'],
        turns: [
          delegate('claire:reader'),
          { tool: 'Grep', input: { pattern: 'VAT', output_mode: 'content' } },
          { text: 'The reader reports.' },
          delegate('claire:doc-writer'),
          bash('claire profile'),
          { tool: 'Edit', input: NEW_PAGE },
          bash('claire check-docs docs/tax.md --suggestions'),
          { text: 'The writer reports.' },
        ],
      },
      layout,
    );
    const toolsOf = (index: number) => requests[index]?.tools?.map(({ name }) => name).sort();
    const seen = (index: number) => JSON.stringify(requests[index]?.messages);

    expect(toolsOf(1)).toEqual(['Glob', 'Grep', 'Read']);
    expect(seen(2)).toContain('VAT_RATE = 19');
    expect(toolsOf(4)).toEqual(['Bash', 'Edit', 'Read']);
    expect(seen(5)).toContain('Frameworks: Flask');
    expect(seen(7)).toMatch(/src\/rate\.py.*Examined 1 file/);
    expect(seen(8)).toContain('The writer reports.');
  }));
