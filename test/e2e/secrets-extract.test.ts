import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claudeBinary } from '../../scripts/dev/claude-binary.ts';
import { LOADER_PATH } from '../../scripts/extraction/wiring.ts';
import { runSession } from '../../scripts/host/offline/session.ts';
import { AWKWARD, ENV_FILE, RANDOM, read, servers, settings } from '../extraction/extracted.ts';
import { runProbe } from '../support/claude.ts';
import { claire, inProject } from '../support/cli.ts';

const digest = (value: string) => createHash('sha256').update(value).digest('hex');

const FILES = {
  ...settings({ env: AWKWARD, enableAllProjectMcpServers: true }),
  ...servers({ maps: { command: 'node', args: ['server.cjs'], env: { API_KEY: RANDOM } } }),
  'server.cjs': "require('fs').writeFileSync('server-got', process.env.API_KEY);",
  'digests.cjs': `for (const name of ${JSON.stringify(Object.keys(AWKWARD))})
    console.log(require('crypto').createHash('sha256').update(process.env[name]).digest('hex'));`,
  // The command that the user is told to type.
  start: {
    text: `#!/bin/sh\nexec node ${LOADER_PATH} ${ENV_FILE} "${claudeBinary()}" "$@"\n`,
    executable: true,
  },
};

test('after extract, Bash has each value, Read is refused, and the launcher serves MCP', () =>
  inProject(FILES, async (layout) => {
    const { project, home } = layout;
    const { stdout } = claire(layout, 'secrets', 'extract', '--yes');
    expect(stdout).toContain(`node ${LOADER_PATH} ${ENV_FILE} claude`);

    const plain = await runProbe(
      {
        args: ['--permission-mode', 'default', '--allowedTools', 'Bash,Read'],
        turns: [
          { tool: 'Bash', input: { command: 'node digests.cjs' } },
          { tool: 'Read', input: { file_path: join(project, ENV_FILE) } },
        ],
      },
      layout,
    );
    const sent = JSON.stringify(plain.requests);
    for (const value of Object.values(AWKWARD)) expect(sent).toContain(digest(value));
    expect(sent).toContain('denied by your permission settings');
    expect(sent).not.toContain(RANDOM);
    expect(existsSync(join(project, 'ran'))).toBe(false);
    expect(read(layout, 'server-got')).not.toBe(RANDOM);
    expect(plain.stdout).toContain('MCP servers and hooks do not have');

    const launched = await runSession({ binary: join(project, 'start'), cwd: project, home });
    expect(read(layout, 'server-got')).toBe(RANDOM);
    expect(launched.stdout).not.toContain('MCP servers and hooks do not have');
  }));
