import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import type { Session } from '../../scripts/host/offline/session.ts';
import { runProbe } from '../support/claude.ts';
import { inProject } from '../support/cli.ts';
import { installPlugin } from '../support/plugin.ts';
import { bash } from '../support/turns.ts';

const args = ['--permission-mode', 'default'];

const said = ({ requests }: Session, index: number) => JSON.stringify(requests[index]?.messages);

test.concurrent('/claire:session-start-hook adds a hook that sets the next session up', () => {
  const files = {
    'package.json': '{ "scripts": { "test": "vitest run" } }',
    'package-lock.json': '{}',
    'tools/npm': {
      text: '#!/bin/sh\nmkdir -p node_modules/.bin\ncp tools/greet node_modules/.bin\n',
      executable: true,
    },
    'tools/greet': { text: '#!/bin/sh\necho "running as $0"\n', executable: true },
  };
  return inProject(files, async (layout) => {
    await installPlugin(layout);
    const add = 'claire hooks add session-start';
    const turns = [add, `${add} --yes`, 'claire audit .claude'].map(bash);
    const first = await runProbe({ prompt: '/claire:session-start-hook', args, turns }, layout);
    expect(said(first, 1)).toContain('Nothing was written.');
    expect(said(first, 2)).toContain('Added session-start');
    expect(said(first, 3)).toMatch(/no errors|no problems|nothing wrong/i);

    const env = { PATH: [join(layout.project, 'tools'), process.env.PATH].join(delimiter) };
    const allowed = [...args, '--allowedTools', 'Bash'];
    const next = await runProbe({ env, args: allowed, turns: [bash('greet')] }, layout);
    expect(said(next, 0)).toMatch(/`npm ci` passed.*`npm test` passed/);
    expect(said(next, 1)).toContain(`running as ${layout.project}/node_modules/.bin/greet`);
  });
});

test.concurrent('/claire:hook-patterns looks things up freely, and asks before it adds', () =>
  inProject({}, async (layout) => {
    await installPlugin(layout);
    const calls = ['reference hooks', 'hooks list', 'hooks add stage-edits --yes'];
    const turns = calls.map((call) => bash(`claire ${call}`));
    const prompt = '/claire:hook-patterns stage my edits';
    const session = await runProbe({ prompt, args, turns }, layout);
    expect(said(session, 0)).toContain('The wish: stage my edits');
    expect(said(session, 1)).toContain('its Stop becomes SubagentStop');
    expect(said(session, 2)).toContain('guard.protect');
    expect(said(session, 3)).toContain('requires approval');
  }),
);
