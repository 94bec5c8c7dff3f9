// A scripted model cannot show that a description triggers. This shows that the graders can tell.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { claudeBinary } from '../../scripts/dev/claude-binary.ts';
import { startScriptedApi } from '../../scripts/host/offline/scripted-api.ts';
import { runClaude } from '../../scripts/host/offline/session.ts';
import { inProject } from '../support/cli.ts';

const INVOKE = { tool: 'Skill', input: { skill: 'claire:new' } };

test.concurrent.for([
  ['trigger-skill', [INVOKE], 0],
  ['trigger-skill', [], 1],
  ['quiet-*', [], 0],
  ['quiet-git-hook', [INVOKE], 1],
] as const)('plugin eval of %s with the turns %j exits with %i', ([cases, turns, expected]) =>
  inProject({}, async ({ project, home }) => {
    const plugin = join(project, 'claire');
    cpSync(inject('release'), plugin, { recursive: true });
    const api = await startScriptedApi(turns);
    try {
      const { exitCode, stdout, stderr } = await runClaude(
        { binary: claudeBinary(), cwd: plugin, home, env: { ANTHROPIC_BASE_URL: api.url } },
        [
          'plugin',
          'eval',
          '.',
          '--trust-plugin',
          '--no-publish',
          '--runs',
          '1',
          '--ablation',
          'none',
          '--case',
          cases,
        ],
      );
      expect(api.requests).not.toEqual([]);
      expect(exitCode, stdout + stderr).toBe(expected);
    } finally {
      api.close();
    }
  }),
);
