// Whatever is wrong with its input, its settings or its state, the hook lets the work go on.
import { once } from 'node:events';
import { appendFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claire, inProject } from '../support/cli.ts';
import { conversation, runHook, startHook } from '../support/hook.ts';

const CONFIG = '.claude/claire.yaml';
const EVERYTHING = {
  [CONFIG]: `
gate: { checks: [{ run: 'false' }], obligations: { tests: true, docs: true } }
guard: { destructive: true, protect: .env, packageManager: pnpm, commitMessages: conventional, secrets: true }
afterEdit: [{ forbid: TODO }]`,
};
const EVENTS = ['PreToolUse', 'PostToolUse', 'PostToolUseFailure', 'Stop'];
const RESET = { command: 'git reset --hard' };

test('input that is no payload gets no answer', () =>
  inProject(EVERYTHING, (layout) => {
    for (const input of ['', '{', 'null', '[]', '{"hook_event_name":"Stop"}', '\0\ufeff'])
      expect(runHook(layout, input)).toEqual({});
  }));

test.for(EVENTS)('%s with fields of the wrong types gets no answer', (event) =>
  inProject(EVERYTHING, (layout) => {
    const inputs = [null, { command: 1, file_path: [], content: {} }];
    for (const tool_input of inputs) {
      const fields = { tool_name: 'Bash', tool_input, tool_response: 7, background_tasks: 'x' };
      expect(conversation(layout).send({ hook_event_name: event, ...fields })).toEqual({});
    }
  }),
);

test('a payload of 10 MB blocks nothing, and its end is still read', () =>
  inProject(EVERYTHING, (layout) => {
    const filler = 'plain words here\n'.repeat(620_000);
    const chat = conversation(layout);
    expect(chat.before('Write', { file_path: 'big.txt', content: filler })).toEqual({});
    expect(chat.before('Bash', { command: `cat <<'END'\n${filler}END` })).toEqual({
      systemMessage: expect.stringContaining('too large') as string,
    });
    expect(chat.write('big.txt', `${filler}TODO`).hookSpecificOutput).toBeDefined();
  }));

test('a faulty entry is told once with its line, and the rest applies', () =>
  inProject({ [CONFIG]: 'guard:\n  destructive: true\n  protekt: [.env]\n' }, (layout) => {
    const chat = conversation(layout);
    const first = chat.before('Bash', RESET);
    expect(first.systemMessage).toMatch(/claire\.yaml:3 .*Did you mean "protect"\?/);
    expect(first.hookSpecificOutput?.permissionDecision).toBe('ask');
    expect(chat.before('Bash', RESET).systemMessage).toBeUndefined();
  }));

test('a file that does not parse is told with its line, and again when the fault moves', () =>
  inProject({ [CONFIG]: 'guard:\n  protect: [.env\n' }, (layout) => {
    const chat = conversation(layout);
    expect(chat.stop().systemMessage).toMatch(/claire\.yaml:\d None of this file applies/);
    expect(chat.stop()).toEqual({});
    writeFileSync(join(layout.project, CONFIG), 'gate:\n  maxBlocks: often\n');
    expect(chat.stop().systemMessage).toContain('claire.yaml:2 This value must be a whole number');
  }));

test('with no usable state folder the guard still works, and the gate lets go', () =>
  inProject({ ...EVERYTHING, '.claude/incomplete-task': 'x', '~/.claude/claire': '' }, (layout) => {
    const chat = conversation(layout);
    expect(chat.before('Bash', RESET).hookSpecificOutput?.permissionDecision).toBe('ask');
    const { decision, systemMessage } = chat.stop();
    expect(decision).toBeUndefined();
    expect(systemMessage).toContain('let the work go on');
  }));

test('state is private, and damaged state counts as none', () =>
  inProject(EVERYTHING, (layout) => {
    claire(layout, 'trust', '--yes');
    const chat = conversation(layout);
    chat.bash('echo "export const a = () => 1;" > a.js');
    expect(chat.stop().decision).toBe('block');

    const state = join(layout.userFolder, 'claire');
    for (const name of readdirSync(state, { recursive: true, encoding: 'utf8' })) {
      const stats = statSync(join(state, name));
      expect(stats.mode & 0o077, name).toBe(0);
      if (stats.isFile()) writeFileSync(join(state, name), '{"version":1,"ent\0\xff');
    }
    expect(chat.stop()).toEqual({});
    expect(claire(layout, 'status').status).toBe(0);
    chat.write('b.js', 'export const b = () => 1;');
    expect(chat.stop().reason).toContain('b.js');
  }));

test('fifty handlers at once, and a line that a kill cut off, lose no record', () =>
  inProject(
    { [CONFIG]: 'gate: { obligations: { tests: true }, maxBlocks: 0 }' },
    async (layout) => {
      const chat = conversation(layout);
      chat.write('first.js', 'export const first = () => 1;');
      const ledger = join(layout.userFolder, 'claire/sessions/one.changes.jsonl');
      expect(statSync(ledger).size).toBeGreaterThan(0);
      appendFileSync(ledger, '\n{"version":1,"entry":{"pa');

      const handlers = Array.from({ length: 50 }, (_, index) => {
        const file_path = join(layout.project, `part${index}.js`);
        writeFileSync(file_path, `export const part = () => ${index};`);
        return startHook(layout, {
          hook_event_name: 'PostToolUse',
          session_id: 'one',
          tool_name: 'Write',
          tool_input: { file_path },
          tool_response: { type: 'create' },
        });
      });
      await Promise.all(handlers.map((handler) => once(handler, 'close')));

      expect(chat.stop().systemMessage).toContain('and 48 more');
    },
  ));
