import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, inject } from 'vitest';
import { claudeBinary } from '../../scripts/dev/claude-binary.ts';
import { runClaude } from '../../scripts/host/offline/session.ts';
import type { Layout } from './layout.ts';

/** Installs claire for the layout's throw-away user, and fails if that calls npm. */
export async function installPlugin({ home, project }: Layout, source = inject('release')) {
  const mark = join(home, 'npm-was-called');
  const bin = join(home, 'bin');
  mkdirSync(bin);
  writeFileSync(join(bin, 'npm'), `#!/bin/sh\ntouch "${mark}"\n`, { mode: 0o755 });
  const env = { PATH: [bin, '/usr/bin', '/bin'].join(delimiter) };
  const sandbox = { binary: claudeBinary(), cwd: project, home, env };

  for (const args of [
    ['marketplace', 'add', source],
    ['install', 'claire@claire'],
  ]) {
    expect(await runClaude(sandbox, ['plugin', ...args])).toMatchObject({
      exitCode: 0,
      stderr: '',
    });
  }
  expect(existsSync(mark)).toBe(false);
}
