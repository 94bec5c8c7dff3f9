import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { git } from '../../../scripts/workspace/git/git.ts';
import { trackingOf } from '../../../scripts/workspace/git/tracking.ts';
import { inProject } from '../../support/cli.ts';
import { commitAll } from '../../support/git.ts';

afterEach(() => void vi.unstubAllEnvs());

test("settings from the user's variables hold, except those that run a program", () =>
  inProject({}, ({ root }) => {
    vi.stubEnv('GIT_CONFIG_COUNT', '2');
    vi.stubEnv('GIT_CONFIG_KEY_0', 'user.name');
    vi.stubEnv('GIT_CONFIG_VALUE_0', 'Test');
    vi.stubEnv('GIT_CONFIG_KEY_1', 'core.fsmonitor');
    vi.stubEnv('GIT_CONFIG_VALUE_1', 'true');
    expect(git(root, ['config', 'user.name'])).toBe('Test\n');
    expect(git(root, ['config', 'core.fsmonitor'])).toBe('\n');
  }));

test('a tracked file is known as such under GIT_LITERAL_PATHSPECS', () =>
  inProject({ 'notes.md': 'Notes' }, ({ root }) => {
    commitAll(root);
    vi.stubEnv('GIT_LITERAL_PATHSPECS', '1');
    expect(trackingOf(join(root, 'notes.md'))).toBe('tracked');
  }));
