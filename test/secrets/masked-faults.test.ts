import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { conversation } from '../support/hook.ts';
import { claireInProcess } from '../support/in-process.ts';
import { invented } from '../support/invented.ts';

test('a fault of claire.yaml does not show the credential that it quotes', () =>
  inProject({ '.claude/claire.yaml': 'commit:\n  ghp_{{random:36}}: true\n' }, async (layout) => {
    const outputs = [conversation(layout).stop().systemMessage];
    for (const args of [['status'], ['trust', '--yes'], ['commit', 'check', 'fix: a']]) {
      const { stdout, stderr } = await claireInProcess(layout, ...args);
      outputs.push(stdout + stderr);
    }
    for (const output of outputs) {
      expect(output).toContain('claire.yaml:2');
      expect(output).not.toContain(invented(36).slice(0, 12));
    }
  }));
