import { execFile } from 'node:child_process';
import { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { describe, expect, inject, test, vi } from 'vitest';
import { changeLedger } from '../../../scripts/gate/changes/records.ts';
import { finishShellCall } from '../../../scripts/gate/changes/shell/finish.ts';
import { filesIn, stateFolder } from '../../../scripts/workspace/state/state-folder.ts';
import { conversation, runShell } from '../../support/hook.ts';
import { changesIn, tracked, withProject } from './tracked-project.ts';

const ledgerFiles = () => filesIn(stateFolder('sessions')).map(({ path }) => path);

describe('two conversations', () => {
  test("a command is not blamed for the other's edit, even if it ends first", () =>
    withProject('committed', async (layout) => {
      const [one, two] = [tracked(layout), tracked(layout, 'two')];
      const endTests = await one.begin({ command: 'node a.ts' });
      await two.write('a.ts', 'x');
      const endEdit = await two.begin({ file_path: join(layout.project, 'src/b.ts') });
      runShell(layout, 'echo x > src/b.ts; echo x > report.txt');
      await endTests();
      await endEdit();
      expect(one.changes()).toEqual(['added report.txt']);
      expect(two.changes()).toEqual(['modified a.ts', 'modified src/b.ts']);
    }));

  test('overlapping commands get the files that they name, and share the others', () =>
    withProject('without git', async (layout) => {
      const [one, two] = [tracked(layout), tracked(layout, 'two')];
      const endOne = await one.begin({ command: 'npx prettier --write a.ts' });
      const endTwo = await two.begin({ command: `python -c "open('src/b.ts', 'w')"` });
      await sleep(100);
      runShell(layout, 'echo x | tee a.ts src/b.ts src/c.ts');
      await endOne();
      await endTwo();
      expect(one.changes()).toEqual(['modified a.ts', 'modified src/c.ts']);
      expect(two.changes()).toEqual(['modified src/b.ts', 'modified src/c.ts']);
    }));

  test('a file that both change in turn counts for both', () =>
    withProject('committed', async (layout) => {
      const [one, two] = [tracked(layout), tracked(layout, 'two')];
      await one.bash('sh -c "echo 1 >> a.ts"');
      await two.write('a.ts', 'x');
      await two.write('src/b.ts', 'x');
      await one.bash('sh -c "touch src/*"');
      expect(one.changes()).toEqual(['modified a.ts']);
      expect(two.changes()).toEqual(['modified a.ts', 'modified src/b.ts']);
    }));
});

test("an edit made while a command awaits approval is not the command's", () =>
  withProject('without git', async (layout) => {
    const claude = tracked(layout);
    const clock = vi.spyOn(Date, 'now');
    const end = await claude.begin({ command: 'make' });
    writeFileSync(join(layout.project, 'a.ts'), 'x');
    clock.mockReturnValue(Date.now() + 3_600_000);
    await end({ duration_ms: 5 }).finally(() => clock.mockRestore());
    expect(claude.changes()).toEqual([]);
  }));

test.for([
  { delayMs: 0, changes: ['modified a.ts', 'added new.ts'] },
  { delayMs: 2000, changes: ['modified a.ts'] },
])('a command with no first event, $delayMs ms after the writes', ({ delayMs, changes }) =>
  withProject('committed', async (layout) => {
    runShell(layout, 'echo x > src/b.ts; touch -t 202001010000 src/b.ts');
    runShell(layout, 'echo x | tee a.ts new.ts');
    await finishShellCall(
      {
        sessionId: 'one',
        id: '',
        command: 'generate a.ts',
        cwd: layout.project,
        endedAt: statSync(join(layout.project, 'new.ts')).mtimeMs + delayMs,
        durationMs: undefined,
        inBackground: false,
        task: undefined,
      },
      layout.project,
    );
    expect(changesIn(layout)).toEqual(changes);
  }),
);

test('a background command is followed to the end of the turn, and then by name only', () =>
  withProject('committed', async (layout) => {
    const claude = tracked(layout);
    const end = await claude.begin({ command: 'make > made.txt', run_in_background: true });
    await end({ tool_response: { backgroundTaskId: 'b1' } });
    runShell(layout, 'echo x > a.ts');
    await claude.stop('b1');
    expect(claude.changes()).toEqual(['modified a.ts']);

    runShell(layout, 'echo x > made.txt; echo x > src/b.ts');
    await claude.stop();
    expect(claude.changes()).toEqual(['modified a.ts', 'added made.txt']);
  }));

describe('the bundled hook', () => {
  test('records a failing command, and keeps neither its text nor any content', () =>
    withProject('committed', (layout) => {
      const claude = conversation(layout);
      expect(claude.bash('ls; sh -c :')).toEqual({});
      expect(changeLedger('one').exists()).toBe(false);
      expect(claude.bash("sed -i 's/a/private/' a.ts & wait; false private")).toEqual({});
      expect(changesIn(layout)).toEqual(['modified a.ts']);
      for (const path of ledgerFiles()) expect(readFileSync(path, 'utf8')).not.toContain('private');
    }));

  test('keeps nothing while the gate has no use for it', () =>
    withProject('committed', (layout) => {
      writeFileSync(join(layout.project, '.claude/claire.yaml'), 'gate: { maxBlocks: 3 }\n');
      conversation(layout).bash('echo x > a.ts');
      expect(ledgerFiles()).toEqual([]);
    }));

  test('loses nothing to a line that was cut off, or to damaged files in mid-call', () =>
    withProject('committed', async (layout) => {
      const claude = tracked(layout);
      await claude.bash('echo x > a.ts');
      const end = await claude.begin({ command: 'make' });
      for (const path of ledgerFiles()) {
        if (path.includes('.changes.')) appendFileSync(path, '{"version":1,"entry":{"pa');
        else writeFileSync(path, '\0\n{"version":1,"entry":{"kind":"pause"}}');
      }
      runShell(layout, 'echo x > new.ts; rm src/b.ts');
      await end();
      await claude.stop();
      expect(claude.changes()).toEqual(
        expect.arrayContaining(['modified a.ts', 'added new.ts', 'deleted src/b.ts']),
      );
    }));

  test('loses nothing to handlers that run at once, without their first events', () =>
    withProject('committed', async (layout) => {
      const names = Array.from({ length: 12 }, (_, index) => `new-${index + 10}.ts`);
      const handlers = names.map((name, index) => {
        const path = join(layout.project, name);
        writeFileSync(path, 'x');
        const running = promisify(execFile)(
          process.execPath,
          [join(inject('release'), 'dist/hook.cjs')],
          { env: { PATH: process.env.PATH, HOME: layout.home } },
        );
        running.child.stdin?.end(
          JSON.stringify({
            hook_event_name: 'PostToolUse',
            session_id: 'one',
            cwd: layout.project,
            tool_input: index % 2 ? { file_path: path } : { command: `echo x > ${name}` },
            tool_response: { type: 'create' },
            duration_ms: 60_000,
          }),
        );
        return running;
      });
      for (const { stdout } of await Promise.all(handlers)) expect(stdout).toBe('');
      expect(changesIn(layout)).toEqual(names.map((name) => `added ${name}`));
    }));
});
