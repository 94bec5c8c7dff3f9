import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMON_PAYLOAD_FIELDS, HOOK_EVENTS } from '../../scripts/host/hook-events.ts';
import { claire, inProject } from '../support/cli.ts';
import { withInventedValues } from '../support/invented.ts';
import { hooksJson, replayIn } from '../support/replay.ts';
import { PRE, PROJECT, tried } from './trials.ts';

const decides = (permissionDecision: string) =>
  `echo '${JSON.stringify({ hookSpecificOutput: { hookEventName: 'PreToolUse', permissionDecision } })}'`;

// prettier-ignore
test.for<[string, (string | object)[], string]>([
  ['ask beats allow', [decides('allow'), decides('ask')], 'asks'],
  ['deny beats ask', [decides('ask'), decides('deny')], 'blocked'],
  ['an approval', [decides('allow')], 'approved'],
  ['a guard that times out', [{ command: 'sleep 60; exit 2', timeout: 0.1 }], 'allowed'],
  ['a guard in the background', [{ command: 'exit 2', async: true }], 'allowed'],
  ['a missing program', [{ command: 'no-such-program', args: [] }], 'allowed'],
  ['a model has a say', [decides('allow'), { type: 'prompt', prompt: 'Safe?' }], 'unknown'],
  ['a model cannot undo a block', ['exit 2', { type: 'agent', prompt: 'Safe?' }], 'blocked'],
  ['an "if" that cannot be judged', [{ command: 'exit 2', if: 'WebFetch(domain:example.com)' }], 'unknown'],
  ['handlers run side by side', ['touch a; until [ -e b ]; do sleep 0.05; done; exit 2',
    'touch b; until [ -e a ]; do sleep 0.05; done'], 'blocked'],
])('verdict: %s', async ([, handlers, verdict]) => {
  const files = { [PROJECT]: hooksJson('PreToolUse', handlers) };
  expect((await tried(files, { ...PRE, tool: 'WebFetch' })).verdict).toBe(verdict);
});

test('a line with a variable leaves an "if" open', async () => {
  const files = { [PROJECT]: hooksJson('PreToolUse', [{ command: 'exit 2', if: 'Bash(git *)' }]) };
  const verdictOn = async (command: string) =>
    (await tried(files, { ...PRE, input: { command } })).verdict;
  expect(await verdictOn('cat "$FILE"')).toBe('unknown');
  expect(await verdictOn('git add "$FILE"')).toBe('blocked');
});

test('every event gets a payload of fields that it really has', async () => {
  await inProject({}, async (layout) => {
    for (const [event, { fields = [] }] of HOOK_EVENTS) {
      const { payload } = await replayIn(layout, { event });
      expect(payload.hook_event_name).toBe(event);
      expect([...COMMON_PAYLOAD_FIELDS, ...fields]).toEqual(
        expect.arrayContaining(Object.keys(payload)),
      );
    }
  });
});

test("a hook gets files of its own, and none of the caller's session", async () => {
  const command = `echo 'export STAGE=x' >> "$CLAUDE_ENV_FILE"; echo "$PORT[$CLAUDE_PLUGIN_ROOT]"`;
  const files = { [PROJECT]: hooksJson('SessionStart', [command], { env: { PORT: 41 } }) };
  await inProject(files, async (layout) => {
    const env = { CLAUDE_ENV_FILE: join(layout.home, 'env'), CLAUDE_PLUGIN_ROOT: layout.home };
    const report = await replayIn(layout, { event: 'SessionStart', env });
    expect(report).toMatchObject({ modelSees: ['41[]'], hooks: [{ exports: ['STAGE'] }] });
    expect(
      [env.CLAUDE_ENV_FILE, String(report.payload.transcript_path)].filter(existsSync),
    ).toEqual([]);
  });
});

test('no credential is shown, wherever a hook found it', async () => {
  const [bare, token] = [
    withInventedValues('{{random:32}}'),
    withInventedValues('ghp_{{random:36}}'),
  ];
  const files = {
    [PROJECT]: hooksJson('PreToolUse', [`cat >&2; echo $API_KEY ${token} >&2; exit 2`]),
  };
  const trial = { ...PRE, input: { command: `echo ${token}` }, env: { API_KEY: bare } };
  const shown = JSON.stringify(await tried(files, trial));
  expect(shown).toContain('********');
  for (const value of [bare, token]) expect(shown).not.toContain(value.slice(-12));
});

test('an http hook is posted to only on request', async () => {
  const received: unknown[] = [];
  const server = createServer((request, response) => {
    received.push(request.headers['x-who']);
    response.end('{"decision":"block","reason":"No."}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const handler = { type: 'http', url, headers: { 'X-Who': '$A-$B' }, allowedEnvVars: ['A'] };
  const files = { [PROJECT]: hooksJson('PreToolUse', [handler]) };
  try {
    expect((await tried(files, PRE)).verdict).toBe('unknown');
    const sent = await tried(files, { ...PRE, sendHttp: true, env: { A: 'a', B: 'b' } });
    expect(sent).toMatchObject({ verdict: 'blocked', modelSees: ['No.'] });
    expect(received).toEqual(['a-']);
  } finally {
    server.close();
  }
});

test('the command line', async () => {
  const files = { [PROJECT]: hooksJson('PreToolUse', ['touch ran; echo No. >&2; exit 2']) };
  await inProject(files, (layout) => {
    const run = (...args: string[]) =>
      claire(layout, 'hooks', 'try', '--managed-dir', layout.home, ...args);
    const exists = (name: string) => existsSync(join(layout.project, name));

    expect(run('PreToolUse', '--dry-run').stdout).toContain('1 of 1 hook matched');
    expect(exists('ran')).toBe(false);

    const blocked = run('PreToolUse', '--input', '{"command":"touch called"}', '--expect', 'block');
    expect(blocked.status).toBe(0);
    expect(blocked.stdout).toContain(
      'Blocked. The tool call does not run.\nThe model sees:\n  No.',
    );
    expect([exists('ran'), exists('called')]).toEqual([true, false]);

    const failed = run('PreToolUse', '--expect', 'allow', '--format', 'json');
    expect(failed.status).toBe(1);
    expect(JSON.parse(failed.stdout)).toMatchObject({ version: 1, expectation: { met: false } });

    for (const [args, words] of [
      [['pretooluse'], 'Did you mean "PreToolUse"?'],
      [['PreToolUse', '--input', 'ls'], 'takes a JSON object'],
      [['Stop', '--tool', 'Bash'], 'does not apply to Stop'],
      [['Stop', '--dry-run', '--expect', 'allow'], 'needs the hooks to run'],
    ] as const) {
      const { status, stderr } = run(...args);
      expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
    }
  });
});
