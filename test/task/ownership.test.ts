import { execFile } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { claireBin } from '../support/cli.ts';
import { inShop, START, taskCommands } from './support.ts';

test('two conversations in one folder stay apart, and a shell must then choose', () =>
  inShop(async (layout) => {
    const [one, two] = [taskCommands(layout, 'one'), taskCommands(layout, 'two')];
    const shell = taskCommands(layout);
    await one.run(...START);
    expect(await two.report()).toBeNull();
    expect(await shell.report()).toEqual(await one.report());
    expect((await one.run(...START)).status).toBe(1);

    await two.run('start', 'Another', '--criterion', 'x');
    expect((await shell.run('verdict', 'PASS')).stderr).toContain('--task <id>');
    await shell.run('verdict', 'PASS', '--task', (await two.report())?.id ?? '');
    expect([(await one.report())?.rounds, (await two.report())?.rounds]).toEqual([0, 1]);
  }));

test('a task moves to the conversation that resumes it', () =>
  inShop(async (layout) => {
    const [one, two] = [taskCommands(layout, 'one'), taskCommands(layout, 'two')];
    await one.run(...START);
    const id = (await one.report())?.id ?? '';
    expect((await two.run('show')).stdout).toContain(id);
    await two.run('resume', '--task', id);
    expect([await one.report(), (await two.report())?.id]).toEqual([null, id]);
  }));

test("a shell's forgotten task binds nobody, and is still found by its id", () =>
  inShop(async (layout) => {
    const later = taskCommands(layout, 'later');
    await taskCommands(layout).run(...START);
    const id = (await later.report())?.id ?? '';
    vi.setSystemTime(Date.now() + 13 * 60 * 60 * 1000);
    onTestFinished(() => void vi.useRealTimers());
    expect(await later.report()).toBeNull();
    await later.run('abandon', '--task', id, '--reason', 'Forgotten');
    expect(await later.report('--task', id)).toMatchObject({ phase: 'abandoned' });
  }));

test('notes that are written at once, or after a torn write, are all kept', () =>
  inShop(async (layout) => {
    const { run, report } = taskCommands(layout);
    await run(...START);
    const ledger = `claire/sessions/${(await report())?.id ?? ''}.task.jsonl`;
    appendFileSync(join(layout.userFolder, ledger), '{"version":1,"entry":{"kind":"no');
    const notes = ['a', 'b', 'c', 'd'];
    const options = { cwd: layout.project, env: { PATH: process.env.PATH, HOME: layout.home } };
    await Promise.all(
      notes.map((note) =>
        promisify(execFile)(process.execPath, [claireBin(), 'task', 'note', 'log', note], options),
      ),
    );
    expect((await run('show', 'log')).stdout.trim().split('\n').sort()).toEqual(notes);
  }));
