import { appendFileSync, existsSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeAtomically } from '../../scripts/workspace/writing/safe-write.ts';
import { claire, inProject } from '../support/cli.ts';
import { conversation, runHook } from '../support/hook.ts';
import { AGENT, BROKEN_SETTINGS, SKILL } from '../support/samples.ts';

const SCOUT = '.claude/agents/scout.md';
const NAMELESS = AGENT.replace('name: scout\n', '');
const withField = (field: string) => AGENT.replace('name: scout', `name: scout\n${field}`);
const AGAIN = { stop_hook_active: true };
const LEDGER = '.claude/claire/sessions/one.writes.jsonl';

const told = (answer: ReturnType<typeof runHook>) => answer.hookSpecificOutput?.additionalContext;

describe('after an edit', () => {
  test('only what the edit introduced is reported, also when old findings move or hide', () =>
    inProject(
      { [SCOUT]: withField('allowedTools: Read'), '.claude/settings.json': BROKEN_SETTINGS },
      (layout) => {
        const claude = conversation(layout);
        expect(claude.write(SCOUT, withField('model: opus\nallowedTools: Read'))).toEqual({});
        expect(told(claude.write(SCOUT, `\n${withField('allowedTools: Read')}`))).toContain(
          `${SCOUT}:`,
        );
        const context = told(claude.write(SCOUT, withField('max_turns: 3\nallowedTools: Read')));
        expect(context).toContain('maxTurns');
        expect(context).not.toMatch(/allowedTools|trailing comma/);
      },
    ));

  test('a suggestion is reported only once claire.yaml raises it', () =>
    inProject({}, (layout) => {
      const vague = (name: string) => `---\nname: ${name}\ndescription: Helps.\n---\nFind code.\n`;
      const claude = conversation(layout);
      expect(told(claude.write(SCOUT, vague('scout'))) ?? '').not.toContain('description-vague');
      claude.write('.claude/claire.yaml', 'audit: { rules: { agent-description-vague: error } }\n');
      expect(told(claude.write('.claude/agents/guide.md', vague('guide')))).toContain(
        'error (agent-description-vague)',
      );
    }));

  test('a path that does not exist yet is left to the audit', () =>
    inProject({ 'src/cart.ts': '' }, (layout) => {
      expect(conversation(layout).write('CLAUDE.md', 'Taxes are in `src/tax.ts`.\n')).toEqual({});
      expect(claire(layout, 'audit').stdout).toContain('memory-path-missing');
    }));

  test('a file that was empty counts as new', () =>
    inProject({ [SCOUT]: '' }, (layout) => {
      expect(told(conversation(layout).write(SCOUT, 'Find code.\n'))).toContain(`${SCOUT}:1`);
    }));

  test('an edit that breaks another file is reported', () =>
    inProject({ [SCOUT]: AGENT, '.claude/settings.json': '{ "agent": "scout" }' }, (layout) => {
      const answer = conversation(layout).write(SCOUT, AGENT.replace('scout', 'scouts'));
      expect(told(answer)).toContain('.claude/settings.json:1');
    }));

  test('a script that a hook calls is checked wherever it lies', () => {
    const hooks = [{ type: 'command', command: 'sh "$CLAUDE_PROJECT_DIR/tools/log.sh"' }];
    const settings = JSON.stringify({ hooks: { PostToolUse: [{ matcher: 'Write', hooks }] } });
    return inProject({ '.claude/settings.json': settings, 'tools/log.sh': 'date\n' }, (layout) => {
      const script = 'echo "$CLAUDE_FILE_PATHS" >> edits.log\n';
      expect(told(conversation(layout).write('tools/log.sh', script))).toContain(
        'CLAUDE_FILE_PATHS',
      );
      expect(conversation(layout).write('tools/other.sh', script)).toEqual({});
    });
  });

  test.for([
    ['.claude/skills/notes/skill.md', SKILL, true],
    ['.claude/skills/test-data/SKILL.md', `\n${SKILL}`, true],
    ['plugins/kit/.claude-plugin/plugin.json', '{ "name": "a b" }', true],
    ['../home/.claude/agents/scout.md', NAMELESS, true],
    ['test/fixtures/broken/.claude/settings.json', BROKEN_SETTINGS, false],
    ['docs/commands/install.md', '---\ntitle: "a" b\n---\n', false],
    ['src/agents/planner.md', '---\nrole: a: b:\n---\n', false],
    ['.vscode/settings.json', BROKEN_SETTINGS, false],
    ['.cursor/hooks.json', BROKEN_SETTINGS, false],
  ] as const)('%s is checked only if it is live', ([name, text, isReported]) =>
    inProject({ 'CLAUDE.md': 'Be brief.\n' }, (layout) => {
      expect(told(conversation(layout).write(name, text)) !== undefined).toBe(isReported);
    }),
  );

  test('claire.yaml can switch it off', () =>
    inProject({ '.claude/claire.yaml': 'audit: { onWrite: false }' }, (layout) => {
      const claude = conversation(layout);
      expect([claude.write(SCOUT, NAMELESS), claude.stop()]).toEqual([{}, {}]);
    }));
});

describe('before a stop', () => {
  test('an error holds Claude twice, is told to the user once, and then rests', () =>
    inProject({}, (layout) => {
      const claude = conversation(layout);
      claude.write(SCOUT, NAMELESS);
      expect(claude.stop()).toMatchObject({ decision: 'block' });
      expect(claude.stop(AGAIN).reason).toContain(SCOUT);
      expect(Object.keys(claude.stop(AGAIN))).toEqual(['systemMessage']);
      expect(claude.stop()).toEqual({});
    }));

  test('changing errors hold one turn twice at most', () =>
    inProject({}, (layout) => {
      const claude = conversation(layout);
      const decisions = ['allowedTools: Read', 'max_turns: 3', 'tools: read'].map(
        (field, index) => {
          claude.write(SCOUT, withField(field));
          return claude.stop(index > 0 ? AGAIN : {}).decision;
        },
      );
      expect(decisions).toEqual(['block', 'block', undefined]);
    }));

  test('nothing holds once the file is mended or removed', () =>
    inProject({}, (layout) => {
      const claude = conversation(layout);
      claude.write(SCOUT, NAMELESS);
      expect([claude.write(SCOUT, AGENT), claude.stop()]).toEqual([{}, {}]);
      claude.write(SCOUT, NAMELESS);
      rmSync(join(layout.project, SCOUT));
      expect(claude.stop()).toEqual({});
    }));

  test('a warning, another conversation and a working subagent hold nothing', () =>
    inProject({}, (layout) => {
      const [one, two] = [conversation(layout, 'one'), conversation(layout, '../two')];
      one.write(SCOUT, NAMELESS);
      expect(
        told(two.write('.claude/settings.json', '{ "model": "haiku", "model": "opus" }')),
      ).toContain('warning');
      expect(two.stop()).toEqual({});
      expect(one.stop({ background_tasks: [{ type: 'subagent', status: 'running' }] })).toEqual({});
      expect(one.stop().decision).toBe('block');
    }));
});

describe('faults', () => {
  test.for([
    '',
    'null',
    '{',
    '{ "hook_event_name": "Stop" }',
    '{ "hook_event_name": "PostToolUse", "session_id": "a" }',
  ])('the input %j is met with silence', (input) =>
    inProject({}, (layout) => expect(runHook(layout, input)).toEqual({})),
  );

  test('records are private, outlive a line that was cut off, and are pruned by age', () =>
    inProject({}, (layout) => {
      const [ledger, claude] = [join(layout.home, LEDGER), conversation(layout)];
      claude.write(SCOUT, NAMELESS);
      expect(statSync(ledger).mode & 0o777).toBe(0o600);
      appendFileSync(ledger, '\n{"version":1,"entry":{"ki');
      expect(
        [claude.stop(), claude.stop(AGAIN), claude.stop(AGAIN)].map(({ decision }) => decision),
      ).toEqual(['block', 'block', undefined]);

      utimesSync(ledger, 0, 0);
      conversation(layout, 'two').write('.claude/settings.json', BROKEN_SETTINGS);
      expect(existsSync(ledger)).toBe(false);
    }));

  test('records of format 1 are read', () =>
    inProject({ [SCOUT]: NAMELESS }, (layout) => {
      const path = join(layout.project, SCOUT);
      const error = `agent-name-missing ${path} cb3f91d54eee`;
      const entries = [
        { kind: 'edit', path, inherited: [], introduced: [error] },
        { kind: 'hold', errors: [error], continues: false },
      ];
      const lines = entries.map((entry) => `\n${JSON.stringify({ version: 1, entry })}`);
      writeAtomically(join(layout.home, LEDGER), lines.join(''));

      const claude = conversation(layout);
      expect(claude.stop(AGAIN).decision).toBe('block');
      expect(Object.keys(claude.stop(AGAIN))).toEqual(['systemMessage']);
    }));

  test('a crash lets the work go on, and is told once', () =>
    inProject({ [`~/${LEDGER}/in-the-way`]: '' }, (layout) => {
      const claude = conversation(layout);
      expect(claude.write(SCOUT, NAMELESS).systemMessage).toContain('let the work go on');
      expect(claude.stop()).toEqual({});
    }));
});
