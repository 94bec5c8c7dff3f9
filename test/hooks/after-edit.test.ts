import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { conversation } from '../support/hook.ts';
import { invented } from '../support/invented.ts';
import { isRunning } from '../support/processes.ts';

/** The user's own steps need no approval. */
const own = (...afterEdit: object[]) => ({
  '~/.claude/claire.yaml': JSON.stringify({ afterEdit }),
});
const projects = (...afterEdit: object[]) => ({
  '.claude/claire.yaml': JSON.stringify({ afterEdit }),
});

test('matching steps run in order, and Claude hears every objection at once', () =>
  inProject(
    own(
      { when: '*.ts', forbid: 'var ', message: 'Use const.' },
      { when: '*.ts', run: 'printf "// top\\n%s\\n" "$(cat {file})" > {file}' },
      { when: '*.py', run: 'touch wrong' },
      { name: 'lint', run: 'head -1 {file}; exit 3', message: 'See the style guide.' },
    ),
    (layout) => {
      const answer = conversation(layout).write('src/a b.ts', `var t = "ghp_${invented(36)}"\n`);
      expect(answer.hookSpecificOutput?.additionalContext?.split('\n').slice(2)).toEqual([
        '"lint" failed for src/a b.ts (exit code 3).',
        '// top',
        'See the style guide.',
        '',
        'The text added to src/a b.ts matches the forbidden pattern "var ".',
        `  line 2: var t = "${'*'.repeat(40)}"`,
        'Use const.',
      ]);
      expect(existsSync(join(layout.project, 'wrong'))).toBe(false);
    },
  ));

test('without approval nothing runs, the user hears it once, and forbid still works', () =>
  inProject(projects({ run: 'touch ran' }, { run: 'touch ran2', forbid: 'BAD' }), (layout) => {
    const chat = conversation(layout);
    const first = chat.write('a.txt', 'BAD');
    expect(first.systemMessage?.match(/claire trust/g)).toHaveLength(1);
    expect(first.hookSpecificOutput?.additionalContext).toContain('line 1: BAD');
    expect(chat.write('a.txt', 'BAD, still')).toEqual({});
    expect(existsSync(join(layout.project, 'ran'))).toBe(false);
  }));

test('a step with no verdict is told to the user and not to Claude', () =>
  inProject(
    own({ run: 'sleep 60', timeout: 1 }, { run: 'no-such-tool' }, { forbid: '(a+)+$' }),
    (layout) => {
      const answer = conversation(layout).write('a.txt', `${'a'.repeat(60)}!`);
      expect(Object.keys(answer)).toEqual(['systemMessage']);
      expect(answer.systemMessage).toMatch(/timed out[^]*could not start[^]*took too long/);
    },
  ));

test('a file outside the project is left alone, also behind a link', () =>
  inProject({ ...own({ run: 'false' }), out: { link: '../home' } }, (layout) => {
    expect(conversation(layout).write('../a.txt', 'a')).toEqual({});
    expect(conversation(layout).write('out/a.txt', 'a')).toEqual({});
  }));

test('in a worktree, patterns count from it and commands run in it', () =>
  inProject(
    { ...own({ when: 'src/**', run: 'touch ran' }), '.claude/worktrees/w/.git': 'gitdir: x' },
    (layout) => {
      conversation(layout).write('.claude/worktrees/w/src/a.ts', 'a');
      expect(existsSync(join(layout.project, '.claude/worktrees/w/ran'))).toBe(true);
    },
  ));

// CLAIRE_RUN starts with the id of the process that ran the command.
test('a signal to the hook ends its command', () =>
  inProject(
    own({ run: `trap '' TERM; sleep 60 & echo $! > pid; kill "\${CLAIRE_RUN%%_*}"; wait` }),
    async (layout) => {
      expect(() => conversation(layout).write('a.txt', 'a')).toThrow('exited with null');
      const pid = Number(readFileSync(join(layout.project, 'pid'), 'utf8'));
      await expect.poll(() => isRunning(pid)).toBe(false);
    },
  ));
