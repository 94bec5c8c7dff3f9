import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject } from '../../support/cli.ts';
import { runRecipe } from '../../support/recipe-scripts.ts';

test.each([
  'desktop-notification',
  'webhook',
  'log-commands',
  'session-summary',
  'block-secret-prompts',
  'clarify-prompts',
])('%s is silent on input that it cannot use', (name) =>
  inProject({}, async (layout) => {
    for (const input of ['', 'null', '{"prompt":1,"tool_input":null}'])
      expect(await runRecipe(layout, name, input)).toEqual({ status: 0, stdout: '', stderr: '' });
  }),
);

test('after-compaction gives the reminders where there is no git', () =>
  inProject({ '.claude/reminders.md': 'Use pnpm.' }, async (layout) => {
    const { stdout } = await runRecipe(layout, 'after-compaction', '', {
      env: { PATH: layout.home },
    });
    expect(stdout).toMatch(/^Reminders:\n.*\nUse pnpm\.\n\n$/);
  }));

test('check-environment names what is wrong, and shows no value', () =>
  inProject({ 'a.lock': '' }, async (layout) => {
    const tools = JSON.stringify([
      { run: 'echo v1.10.0', atLeast: '1.9' },
      { run: 'printf 1.9.5', atLeast: '1.10' },
      { run: 'absent-tool --version', when: 'a.lock' },
      { run: 'unneeded-tool --version', when: 'b.lock' },
    ]);
    const edit = (script: string) =>
      script
        .replace(/TOOLS = [^;]*/, `TOOLS = ${tools}`)
        .replace('VARIABLES = []', "VARIABLES = ['GIVEN', 'ABSENT']");
    const { stdout } = await runRecipe(layout, 'check-environment', '', {
      edit,
      env: { GIVEN: 'private' },
    });

    expect(JSON.parse(stdout)).toMatchObject({
      systemMessage:
        'Environment check: printf is 1.9.5, but 1.10 or later is needed; absent-tool is missing or does not run; ABSENT is not set.',
    });
    expect(stdout).toContain('Environment: echo 1.10.0, GIVEN is set.');
    expect(stdout).not.toContain('private');
  }));

test.each([
  ['fix the bug', 'first', true],
  ['It doesn’t work!', 'first', true],
  ['Can you please make the app faster?', 'first', true],
  ['improve performance', 'later', true],
  ['* fix the bug', 'first', false],
  ['fix app.ts', 'first', false],
  ['fix the login redirect', 'first', false],
  ['hello', 'first', false],
  ['修复登录', 'first', false],
  ['yes', 'later', false],
  ['fix it', 'later', false],
  ['add tests', 'later', false],
  ['simplify that', 'later', false],
])('clarify-prompts: is "%s", as a %s prompt, vague? %s', (prompt, when, isVague) =>
  inProject({ later: '{"type":"assistant"}\n' }, async (layout) => {
    const input = { prompt, transcript_path: join(layout.project, when) };
    const { stdout } = await runRecipe(layout, 'clarify-prompts', input);
    expect(stdout.includes('clarify-prompt skill')).toBe(isVague);
  }),
);
