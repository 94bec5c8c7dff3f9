import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { claire, inProject } from '../support/cli.ts';
import { conversation } from '../support/hook.ts';

const FILES = {
  '.claude/claire.yaml': 'gate:\n  obligations: { tests: true }\n',
  'src/cart.js': 'exports.size = 0;',
  'test/cart.test.js': "require('../src/cart.js');",
};

it('lets go after a run of the test, holds after the next change, and lets go after a waiver', () =>
  inProject(FILES, (layout) => {
    const talk = conversation(layout);
    talk.bash('echo "exports.size = 1;" > src/cart.js && PASSWORD=sesame node test/cart.test.js');
    expect(talk.stop().decision).toBeUndefined();
    const ledger = join(layout.userFolder, 'claire', 'sessions', 'one.test-runs.jsonl');
    expect(readFileSync(ledger, 'utf8')).not.toContain('sesame');

    talk.write('src/cart.js', 'exports.size = 2;');
    expect(talk.stop().reason).toContain('test/cart.test.js');
    claire(layout, 'gate', 'waive', 'src/cart.js', '--reason', 'Only a constant');
    expect(talk.stop({ stop_hook_active: true }).decision).toBeUndefined();
  }));
