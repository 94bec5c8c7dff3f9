import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { runProgram, runShell } from '../../scripts/workspace/process/run.ts';
import { isRunning } from '../support/processes.ts';

const PATIENT = { cwd: tmpdir(), timeoutMs: 60_000 };

test('a program gets its input and environment, and its streams stay apart', async () => {
  const options = { ...PATIENT, input: 'é\n', env: { PATH: process.env.PATH, WORD: 'hello' } };
  expect(await runShell('cat; echo "$WORD$HOME" >&2; exit 3', options)).toEqual({
    ending: 'exited',
    exitCode: 3,
    stdout: 'é\n',
    stderr: 'hello\n',
  });
});

test.each([
  ['stdin is closed', 'cat', {}, { ending: 'exited', exitCode: 0 }],
  ['unread input does no harm', 'true', { input: 'x'.repeat(1e6) }, { exitCode: 0 }],
  ['a signal is named', 'kill -KILL $$', {}, { ending: 'killed', signal: 'SIGKILL' }],
  ['a missing folder starts nothing', 'true', { cwd: '/no/such' }, { ending: 'not-started' }],
])('%s', async (_, line, options, run) => {
  expect(await runShell(line, { ...PATIENT, ...options })).toMatchObject(run);
});

test('a missing program is named', async () => {
  const run = await runProgram('no-such-program', [], PATIENT);
  expect(run.ending === 'not-started' && run.why).toContain('no-such-program');
});

test('a long output keeps its start and its end, in whole words', async () => {
  const { stdout } = await runShell('seq 100000 400000', { ...PATIENT, maxOutput: 40 });
  expect(stdout).toBe('100000\n100001\n[output left out]\n399999\n400000\n');
});

test('a time-out ends children that ignore SIGTERM, left the group or were orphaned', async () => {
  const detach = (options: string) =>
    `node -e "const c = require('child_process').spawn('sleep', ['60'], { detached: true, ${options} }); console.log(c.pid); c.unref()`;
  const line = [
    `(trap '' TERM; exec sleep 60) & echo $!`,
    `${detach("stdio: 'inherit'")}" &`,
    `${detach('env: { PATH: process.env.PATH }')}; setTimeout(() => {}, 60000)" &`,
    `trap '' TERM; echo $$; wait`,
  ].join('\n');
  const runFor = async (timeoutMs: number) => {
    const { ending, stdout } = await runShell(line, { ...PATIENT, timeoutMs });
    return { ending, pids: stdout.trim().split('\n').map(Number) };
  };
  // On a busy machine, the short time may be up before all four have started.
  const quick = await runFor(2500);
  const { ending, pids } = quick.pids.length === 4 ? quick : await runFor(30_000);

  expect([ending, pids.length]).toEqual(['timed-out', 4]);
  await expect.poll(() => pids.filter(isRunning)).toEqual([]);
});

test('a background process that holds the pipes does not hold up the result', async () => {
  const run = await runShell('sleep 600 & echo $!', PATIENT);
  expect(run).toMatchObject({ ending: 'exited', exitCode: 0 });
  await expect.poll(() => isRunning(Number(run.stdout))).toBe(false);
});
