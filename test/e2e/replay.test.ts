// The same hooks answer the real Claude Code and a replay, which must come to the same outcome.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { runProbe } from '../support/claude.ts';
import { inProject } from '../support/cli.ts';
import type { Layout } from '../support/layout.ts';
import { hooksJson, replayIn } from '../support/replay.ts';

/** An exit code and stdout. `@` becomes a mark of the row, and `EVENT` the event's name. */
type Row = [exitCode: number, stdout: string | object];

const specific = (fields: object) => ({
  hookSpecificOutput: { hookEventName: 'EVENT', ...fields },
});
const permission = (word: string) =>
  specific({ permissionDecision: word, permissionDecisionReason: '@reason' });
const CONTEXT = specific({ additionalContext: '@context' });
const BLOCK = { decision: 'block', reason: '@reason' };
const withCodes = (outputs: Row[1][]) =>
  outputs.flatMap((output) => [0, 1, 2].map((code): Row => [code, output]));

const COMMON = withCodes([
  '',
  '@plain',
  '{"cut": "@plain',
  `@plain\n${JSON.stringify(BLOCK)}`,
  BLOCK,
  CONTEXT,
  { ...BLOCK, ...CONTEXT },
  { decision: 'deny', reason: '@reason', ...CONTEXT },
  { ...BLOCK, systemMessage: 7 },
  { ...BLOCK, hookSpecificOutput: { additionalContext: '@context' } },
  { ...BLOCK, hookSpecificOutput: { hookEventName: 'Setup', additionalContext: '@context' } },
  { systemMessage: '@message', additionalContext: '@context' },
]);

const TOOL_ROWS: Record<string, Row[]> = {
  PreToolUse: [
    ...COMMON,
    ...withCodes(['deny', 'allow', 'block'].map(permission)),
    [0, { ...BLOCK, ...permission('allow') }],
    [0, { decision: 'approve', ...permission('deny') }],
    [0, { permissionDecision: 'deny' }],
    [0, { ...BLOCK, hookSpecificOutput: { hookEventName: 'preToolUse' } }],
  ],
  PermissionRequest: withCodes([
    '',
    BLOCK,
    permission('allow'),
    specific({ decision: { behavior: 'allow' } }),
    specific({ decision: { behavior: 'deny', message: '@reason' } }),
  ]),
  PostToolUse: COMMON,
};

const RESPONDER = `row=\${2:-$(sed -n 's/.*"file_path":"[^"]*out-\\([0-9]*\\)".*/\\1/p')}
cat "rows/$row.out"; echo "<$row>stderr" >&2; exit "$(cat "rows/$row.code")"\n`;

function filesFor(event: string, rows: Row[], handlers: string[]) {
  const texts = rows.flatMap(([code, stdout], row): [string, string][] => {
    const text = typeof stdout === 'string' ? stdout : JSON.stringify(stdout);
    return [
      [`rows/${row}.out`, text.replaceAll('@', `<${row}>`).replaceAll('EVENT', event)],
      [`rows/${row}.code`, String(code)],
    ];
  });
  const settings = hooksJson(event, handlers);
  return { ...Object.fromEntries(texts), 'hook.sh': RESPONDER, '.claude/settings.json': settings };
}

const marksIn = (seen: unknown, row: number) =>
  [...new Set(JSON.stringify(seen).match(new RegExp(`<${row}>[a-z]+`, 'g')))].sort();

const write = ({ project }: Layout, row: number) => ({
  tool: 'Write',
  input: { file_path: join(project, `out-${row}`), content: 'x' },
});

test.concurrent.for(Object.entries(TOOL_ROWS))('%s', async ([event, rows], { expect }) => {
  await inProject(filesFor(event, rows, ['sh hook.sh']), async (layout) => {
    const calls = rows.map((_, row) => write(layout, row));
    const isAsked = event === 'PermissionRequest';
    const args = ['--permission-mode', isAsked ? 'default' : 'acceptEdits'];
    const { requests } = await runProbe({ args, turns: [calls] }, layout);
    for (const [row, call] of calls.entries()) {
      const { verdict, modelSees } = await replayIn(layout, { event, ...call });
      const runs = isAsked ? verdict === 'approved' : verdict !== 'blocked';
      expect
        .soft([runs, marksIn(modelSees, row)], JSON.stringify(rows[row]))
        .toEqual([existsSync(call.input.file_path), marksIn(requests, row)]);
    }
  });
});

const PASSING = COMMON.filter(
  ([code, out]) => code !== 2 && !JSON.stringify(out).includes('"block"'),
);

// Here every row is a handler of one event, so one verdict stands for them all.
test.concurrent.for<[string, string, Row[]]>([
  ['SessionStart', 'every answer', COMMON],
  ['Stop', 'every answer', COMMON],
  [
    'Stop',
    'answers that let it stop',
    withCodes(['@plain', { decision: 'deny' }]).filter(([code]) => code < 2),
  ],
  [
    'Stop',
    'a halt beside a block',
    [
      [2, ''],
      [0, { continue: false }],
    ],
  ],
  ['UserPromptSubmit', 'answers that let it through', PASSING],
  [
    'UserPromptSubmit',
    'exit 2',
    [
      [2, ''],
      [0, CONTEXT],
    ],
  ],
  ['UserPromptSubmit', 'a decision', [[1, BLOCK]]],
  ['UserPromptSubmit', 'a halt', [[0, { continue: false }]]],
])('%s: %s', async ([event, , rows], { expect }) => {
  const once = `grep -q '"stop_hook_active":true' && exit 0;`;
  const handlers = rows.map((_, row) => `${once} sh hook.sh row ${row}`);
  await inProject(filesFor(event, rows, handlers), async (layout) => {
    const { requests } = await runProbe({}, layout);
    const { verdict, modelSees } = await replayIn(layout, { event });
    expect.soft(verdict).toBe(requests.length === 1 ? 'allowed' : 'blocked');
    for (const [row, written] of rows.entries())
      expect.soft(marksIn(modelSees, row), JSON.stringify(written)).toEqual(marksIn(requests, row));
  });
});

test.concurrent('the same handlers start', async ({ expect }) => {
  const conditions = [
    ...[
      'Bash',
      'Bash(git *)',
      'Bash(git status:*)',
      'Bash(git status)',
      'Bash(rm *)',
      'Bash(echo a b)',
    ],
    ...['Write(*.md)', 'Edit(*.md)', 'Write(src/**)', 'Write(/src/**)', 'Write(./a.md)'],
    ...['Write(**/src/*.ts)', 'Write(src)', 'Write(src/*.ts)', 'Write(*.MD)', 'Write(~/**)'],
  ];
  const log = (name: string) => `echo "$(grep -o 'call-[0-9]*' | head -1) ${name}" >> started.log`;
  const handlers = [
    ...conditions.map((condition) => ({ if: condition, command: log(condition) })),
    `echo > /dev/stderr && ${log('stderr')}`,
    `exec < /dev/stdin; ${log('stdin')}`,
    log('twice'),
    { command: log('twice'), timeout: 20 },
  ];
  const files = {
    '.claude/settings.json': hooksJson('PreToolUse', [...handlers, 'exit 2']),
    '~/.claude/settings.json': hooksJson('PreToolUse', [log('twice')]),
  };
  await inProject(files, async (layout) => {
    const lines = [
      'git status',
      'ls && X=1 git status -s',
      'git -C . status',
      'echo $(date)',
      'echo $HOME',
    ];
    const more = [
      'echo "a b"',
      'git status > out',
      'timeout 5 git status',
      'if true; then git log; fi',
      'nice -n 5 git log',
      'env git log',
      'xargs git log',
    ];
    const paths = ['a.md', 'src/a.ts', 'lib/src/a.ts', 'docs/a.md', '../home/a.md'];
    const calls = [
      ...[...lines, ...more].map((command, at) => ({
        tool: 'Bash',
        input: { command, description: `call-${at}` },
      })),
      ...paths.map((path, at) => ({
        tool: 'Write',
        input: { file_path: join(layout.project, path), content: `call-${100 + at}` },
      })),
    ];
    const started = () => {
      const path = join(layout.project, 'started.log');
      const entries = readFileSync(path, 'utf8').split('\n').sort();
      rmSync(path);
      return entries;
    };
    await runProbe({ turns: [calls] }, layout);
    const real = started();
    for (const call of calls) await replayIn(layout, { event: 'PreToolUse', ...call });
    expect(started()).toEqual(real);
  });
});
