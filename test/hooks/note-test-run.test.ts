import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { conversationChanges } from '../../scripts/gate/changes/changes.ts';
import { recordedRuns } from '../../scripts/gate/obligations/runs/test-runs.ts';
import { inProject } from '../support/cli.ts';
import { conversation } from '../support/hook.ts';

const project = (tests: boolean) => ({
  '.claude/claire.yaml': `gate:\n  obligations: { tests: ${tests}, docs: true }\n`,
  'test/cart.test.js': 'process.exitCode = 1;',
});

afterEach(() => vi.unstubAllEnvs());

it('records a failing run as later than what its line wrote, and keeps nothing of the command', () =>
  inProject(project(true), (layout) => {
    const state = join(layout.userFolder, 'claire');
    vi.stubEnv('CLAIRE_HOME', state);
    conversation(layout).bash('echo "run();" > cart.js; PASSWORD=sesame node test/cart.test.js');
    const [run] = recordedRuns('one');
    const [change] = conversationChanges('one', layout.project);
    expect(run?.paths).toEqual([join(layout.project, 'test/cart.test.js')]);
    expect(run?.at).toBeGreaterThanOrEqual(change?.changedAt ?? Infinity);
    expect(readFileSync(join(state, 'sessions/one.test-runs.jsonl'), 'utf8')).not.toContain(
      'sesame',
    );
  }));

it('records nothing where tests are no obligation', () =>
  inProject(project(false), (layout) => {
    vi.stubEnv('CLAIRE_HOME', join(layout.userFolder, 'claire'));
    conversation(layout).bash('node test/cart.test.js');
    expect(recordedRuns('one')).toEqual([]);
  }));
