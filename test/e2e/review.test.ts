// /claire:review in the real Claude Code. The model is scripted, so this proves the wiring.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT_ROOT } from '../../scripts/dev/project-root.ts';
import type { ModelRequest, Turn } from '../../scripts/host/offline/scripted-api.ts';
import { runProbe } from '../support/claude.ts';
import { inProject } from '../support/cli.ts';
import { commitAll } from '../support/git.ts';
import { installPlugin } from '../support/plugin.ts';
import { bash, delegate } from '../support/turns.ts';

const WRITERS_WORDS = 'Trust me, the cart is flawless.';
const ARGS = ['--permission-mode', 'default'];

/** The call exactly as the reviewer's prompt teaches it. */
const TAUGHT_CHECK = (
  /```sh\n([^]*?)\n *```/.exec(
    readFileSync(join(PROJECT_ROOT, 'agents/reviewer.md'), 'utf8'),
  )?.[1] ?? ''
).replace(/^ {3}/gm, '');

/** A writer talks, and then the user asks for a review in the same conversation. */
function reviewAfterWriting(turns: Turn[]) {
  return inProject({ 'src/cart.ts': 'old();\n' }, async (layout) => {
    commitAll(layout.project);
    writeFileSync(join(layout.project, 'src/cart.ts'), 'changed();\n'.repeat(12));
    await installPlugin(layout);
    await runProbe({ prompt: 'Write the cart.', turns: [{ text: WRITERS_WORDS }] }, layout);
    const args = [...ARGS, '--continue'];
    const review = await runProbe({ prompt: "/claire:review it's the cart", args, turns }, layout);
    const afterwards = await runProbe({ prompt: 'Go on.', args }, layout);
    return { requests: review.requests, afterwards: JSON.stringify(afterwards.requests) };
  });
}

const lastSaid = (request?: ModelRequest) => JSON.stringify(request?.messages.slice(-2));

function expectFreshReviewer(request?: ModelRequest) {
  expect(JSON.stringify(request?.system)).toContain('You review a change that you did not write');
  expect(JSON.stringify(request)).not.toMatch(/flawless|Write the cart/);
  expect(request?.tools?.map(({ name }) => name).sort()).toEqual(['Agent', 'Bash', 'Read']);
}

test.concurrent(
  'the reviewer starts fresh, cannot edit, and checks its verdict unasked',
  async () => {
    const { requests, afterwards } = await reviewAfterWriting([
      bash('claire review scope'),
      bash('claire review scope --batch 1'),
      bash(TAUGHT_CHECK.replace('line: 12', 'line: 13')),
      bash(
        TAUGHT_CHECK.replace(
          'Start it at 0.',
          () => 'It\'s `$total` that is "undefined"; see $(sum) | a > b.',
        ),
      ),
      { text: 'FAIL: an empty cart throws.' },
    ]);
    expect(requests).toHaveLength(5);
    requests.forEach(expectFreshReviewer);
    expect(JSON.stringify(requests[0]?.messages)).toContain("it's the cart");
    expect(lastSaid(requests[1])).toContain('src/cart.ts (modified, +12 -1)');
    expect(lastSaid(requests[2])).toContain('12 + changed();');
    expect(lastSaid(requests[3])).toContain('has 12 lines, so no line 13');
    expect(lastSaid(requests[4])).toContain('The verdict is valid: FAIL');
    // The writer's words were there to be leaked, and the writer learns the result.
    expect(afterwards).toContain(WRITERS_WORDS);
    expect(afterwards).toContain('FAIL: an empty cart throws.');
  },
);

test.concurrent('it hands batches to another reviewer, and waits for its findings', async () => {
  const { requests } = await reviewAfterWriting([
    delegate('claire:reviewer'),
    bash('claire review scope --batch 1'),
    { text: 'One finding in batch 1.' },
    bash(TAUGHT_CHECK),
  ]);
  expect(requests).toHaveLength(5);
  requests.forEach(expectFreshReviewer);
  expect(JSON.stringify(requests[1])).not.toContain("it's the cart");
  expect(lastSaid(requests[2])).toContain('12 + changed();');
  expect(lastSaid(requests[3])).toContain('One finding in batch 1.');
  expect(lastSaid(requests[4])).toContain('The verdict is valid: FAIL');
});
