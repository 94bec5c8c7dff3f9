import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { claireBin, inProject } from '../support/cli.ts';
import { BROKEN_SETTINGS } from '../support/samples.ts';

test('--watch reports a fault in a new folder, and its repair', () =>
  inProject({ 'CLAUDE.md': 'Be brief.\n' }, async ({ root, home }) => {
    const child = spawn(process.execPath, [claireBin(), 'audit', '--watch'], {
      cwd: root,
      env: { HOME: home },
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => (output += String(chunk)));
    const expectOutput = async (text: string) => {
      await vi.waitFor(() => expect(output).toContain(text), { timeout: 60_000 });
      output = '';
    };

    try {
      await expectOutput('Watching for changes');
      mkdirSync(join(root, '.claude'));
      writeFileSync(join(root, '.claude/settings.json'), BROKEN_SETTINGS);
      await expectOutput('Remove the trailing comma');
      writeFileSync(join(root, '.claude/settings.json'), '{}');
      await expectOutput('no errors');
    } finally {
      child.kill();
    }
  }));
