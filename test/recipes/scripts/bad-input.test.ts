import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withRecipes } from '../project.ts';

const INPUTS = ['', '{"cut', 'null', '{"tool_name":"Read","tool_input":{"file_path":3}}'];

test.for(['approve-docs', 'stage-edits'])('%s is silent on input that names no file', (name) =>
  withRecipes({}, ({ add, project }) => {
    add(name);
    const script = join(project, `.claude/hooks/${name}.mjs`);
    const env = { PATH: process.env.PATH, CLAUDE_PROJECT_DIR: project };
    for (const input of INPUTS) {
      const result = spawnSync(process.execPath, [script], { input, env, encoding: 'utf8' });
      expect(result, input).toMatchObject({ status: 0, stdout: '', stderr: '' });
    }
  }),
);
