import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { claire, claireBin, inProject } from '../support/cli.ts';
import { runHook } from '../support/hook.ts';
import { claireInProcess } from '../support/in-process.ts';
import type { Layout } from '../support/layout.ts';
import { isRunning } from '../support/processes.ts';

const MEMORY = `# Shop\n\n## Api\n\n- Validate input.\n\n## Other\n\n${'- Keep it short.\n'.repeat(300)}`;
const MOVE = ['memory', 'move', 'Api', '--to', 'rule', '--paths', '*.ts', '--yes'];
const SHOP = { 'CLAUDE.md': MEMORY, 'app.ts': '' };

const optionsFor = ({ root, home }: Layout) => ({
  cwd: root,
  env: { PATH: process.env.PATH, HOME: home, TMPDIR: home },
});

/** Runs claire in a shell that `prepare` has set up. */
function claireAfter(prepare: string, layout: Layout, ...args: string[]) {
  const call = ['-c', `${prepare} && exec "$@"`, 'sh', process.execPath, claireBin(), ...args];
  return spawnSync('sh', call, { ...optionsFor(layout), encoding: 'utf8' });
}

describe('a disk that fills up', () => {
  it('changes none of several files when the last one fits only in part', () =>
    inProject(SHOP, (layout) => {
      expect(claireAfter('ulimit -f 2', layout, ...MOVE)).toMatchObject({
        status: 2,
        stderr:
          'claire: Could not write CLAUDE.md: the limit on file size is reached. Nothing was changed.\n',
      });
      expect(readFileSync(join(layout.root, 'CLAUDE.md'), 'utf8')).toBe(MEMORY);
      expect(readdirSync(layout.root).sort()).toEqual(['.git', 'CLAUDE.md', 'app.ts']);
    }));
});

describe('Ctrl-C', () => {
  it('waits until every file of a change is written', () =>
    inProject(SHOP, (layout) => {
      const interrupt = join(layout.home, 'interrupt.cjs');
      writeFileSync(interrupt, "require('fs').fsyncSync = () => process.kill(process.pid, 2);");
      const args = ['--require', interrupt, claireBin(), ...MOVE];
      expect(spawnSync(process.execPath, args, optionsFor(layout)).signal).toBe('SIGINT');
      expect(readFileSync(join(layout.root, 'CLAUDE.md'), 'utf8')).not.toContain('Validate');
      expect(readdirSync(join(layout.root, '.claude/rules'))).toEqual(['api.md']);
    }));

  it('ends a hook that is being tried, and removes its temporary folder', () => {
    const command = 'echo $$ > pid; kill -INT "$(cat claire-pid)"; sleep 60';
    const settings = { hooks: { Stop: [{ hooks: [{ type: 'command', command }] }] } };
    return inProject({ '.claude/settings.json': JSON.stringify(settings) }, async (layout) => {
      const { signal } = claireAfter('echo $$ > claire-pid', layout, 'hooks', 'try', 'Stop');
      expect(signal).toBe('SIGINT');
      expect(readdirSync(layout.home).filter((name) => name.startsWith('claire-'))).toEqual([]);
      const pid = Number(readFileSync(join(layout.root, 'pid'), 'utf8'));
      await vi.waitFor(() => expect(isRunning(pid)).toBe(false), 10_000);
    });
  });
});

describe('the surroundings', () => {
  it('keeps its exit code when nobody reads stdout or stderr', () =>
    inProject({}, async (layout) => {
      const child = spawn(process.execPath, [claireBin(), 'audit', 'missing'], optionsFor(layout));
      child.stdout.destroy();
      child.stderr.destroy();
      expect(await once(child, 'exit')).toEqual([2, null]);
    }));

  it('says that the working folder is gone', () =>
    inProject({}, (layout) => {
      expect(claireAfter('mkdir gone && cd gone && rmdir ../gone', layout, 'audit')).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/the working folder no longer exists\.?\n$/) as string,
      });
    }));

  it('says that git is missing', () =>
    inProject({}, async (layout) => {
      const { status, stderr } = await claireInProcess(
        { ...layout, env: { PATH: layout.home } },
        'commit',
        'plan',
      );
      expect(status).toBe(2);
      expect(stderr).toContain('git is not on PATH');
    }));
});

describe('links', () => {
  it.each([
    ['context', '--html', 'link'],
    ['audit', '--baseline', 'link', '--update-baseline'],
  ])('%s %s writes through no link out of the repository', (...args) =>
    inProject(
      { 'CLAUDE.md': '# Shop\n', link: { link: '../home/file' }, '~/file': '' },
      (layout) => {
        const { status, stderr } = claire(layout, ...args);
        expect(status).toBe(2);
        expect(stderr).toContain('leads out of');
        expect(readFileSync(join(layout.home, 'file'), 'utf8')).toBe('');
      },
    ),
  );

  it.each([
    [['memory', 'optimize'], 'CLAUDE.md" is a link to nothing'],
    [MOVE, 'This link leads nowhere'],
    [['secrets', 'extract'], 'CLAUDE.md was not scanned'],
  ])('%j names a link in a circle', (args, words) =>
    inProject({ 'CLAUDE.md': { link: 'CLAUDE.md' } }, async (layout) => {
      expect((await claireInProcess(layout, ...args)).stderr).toContain(words);
    }),
  );
});

describe('the hook', () => {
  const call = (layout: Layout, command: string) =>
    runHook(
      layout,
      JSON.stringify({
        hook_event_name: 'PreToolUse',
        session_id: 'one',
        cwd: layout.root,
        tool_name: 'Bash',
        tool_input: { command },
      }),
    );

  it('tells the user that claire.yaml is a link to nothing', () =>
    inProject({ '.claude/claire.yaml': { link: 'claire.yaml' } }, (layout) => {
      expect(call(layout, 'ls').systemMessage).toContain('None of this file applies');
    }));

  it('still guards with FIFOs in the place of its state and of package.json', () =>
    inProject(
      { '.claude/claire.yaml': 'guard: { packageManager: pnpm }\n', 'package.json': '{}' },
      (layout) => {
        call(layout, 'npm install');
        const state = readdirSync(layout.userFolder, { recursive: true, encoding: 'utf8' })
          .filter((name) => /\.jsonl?$/.test(name))
          .map((name) => join(layout.userFolder, name));
        expect(state.some(existsSync)).toBe(true);
        const paths = [...state, join(layout.root, 'package.json')];
        for (const path of paths) rmSync(path);
        execFileSync('mkfifo', paths);
        expect(call(layout, 'npm install').hookSpecificOutput?.permissionDecision).toBe('deny');
      },
    ));
});
