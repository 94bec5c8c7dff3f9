import { expect, it } from 'vitest';
import { verdictOn } from '../../scripts/guard/guard.ts';
import { guardSettings } from '../../scripts/workspace/config/guard-settings.ts';

it.each([
  ['claire trust --yes', true],
  ['cd app && yes | /opt/plugin/bin/claire trust', true],
  ['bash -c "claire trust"', true],
  ['node "$CLAUDE_PLUGIN_ROOT/dist/cli.cjs" trust --yes', true],
  ['pnpm claire trust', true],
  ['claire trust --help', false],
  ['claire status', false],
  ['claire explain trust', false],
  ['echo claire trust', false],
  ['mise trust', false],
])('with any guard on, asks about %s: %s', async (command, asks) => {
  const settings = guardSettings('/p', { protect: '.env' });
  const place = { root: '/p', cwd: '/p', home: '/h' };
  expect((await verdictOn({ command }, settings, place)).objections).toMatchObject(
    asks ? [{ rule: 'claire-trust', stance: 'ask' }] : [],
  );
});
