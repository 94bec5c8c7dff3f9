import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fitted } from '../../scripts/cli/help.ts';
import * as tickers from '../../scripts/cli/ticker.ts';
import { inProject } from '../support/cli.ts';
import { claireInProcess } from '../support/in-process.ts';

const ERASE_LINE = '\r\x1b[K';

function pretendTerminal(stream: NodeJS.WriteStream) {
  const { isTTY } = stream;
  stream.isTTY = true;
  onTestFinished(() => void (stream.isTTY = isTTY));
}

test('progress is drawn while this thread is busy, cut to the width, and erased', async () => {
  await inProject({}, ({ root }) => {
    const screen = join(root, 'screen');
    const descriptor = openSync(screen, 'w');
    const ticker = tickers.startTicker(descriptor, 11);
    ticker.retitle('Auditing everything');
    const never = new Int32Array(new SharedArrayBuffer(4));
    for (let tries = 0; tries < 600 && readFileSync(screen).length === 0; tries++)
      Atomics.wait(never, 0, 0, 50);
    ticker.erase();
    closeSync(descriptor);
    const drawn = readFileSync(screen, 'utf8');
    expect(drawn.slice(2, 14)).toBe(' Auditing\x1b[K');
    expect(drawn.endsWith(ERASE_LINE)).toBe(true);
  });
});

test('help is wrapped within its column, and an example is left whole', () => {
  const example = '  claire audit --changed origin/main --strict --format github';
  expect(fitted(`  --to <name>  One of: a rule, a skill, or a doc.\n${example}`, 40)).toBe(
    `  --to <name>  One of: a rule, a skill,\n               or a doc.\n${example}`,
  );
});

test.for([
  { terminal: true, env: {}, progress: true, colour: true },
  { terminal: true, env: { NO_COLOR: '1' }, progress: true, colour: false },
  { terminal: true, env: { NO_COLOR: '' }, progress: true, colour: true },
  { terminal: true, env: { TERM: 'dumb' }, progress: false, colour: false },
  { terminal: false, env: {}, progress: false, colour: false },
])('progress and colour: %j', async ({ terminal, env, progress, colour }) => {
  const erase = vi.fn();
  vi.spyOn(tickers, 'startTicker').mockReturnValue({ retitle: vi.fn(), erase });
  if (terminal) [process.stdout, process.stderr].forEach(pretendTerminal);
  const { stdout } = await inProject({ '.claude/settings.json': '{' }, (layout) =>
    claireInProcess({ ...layout, env }, 'audit'),
  );
  expect(erase).toHaveBeenCalledTimes(progress ? 1 : 0);
  expect(stdout.includes('\x1b[')).toBe(colour);
});
