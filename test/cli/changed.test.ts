import { appendFileSync, existsSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { claireInProcess, jsonReportInProcess } from '../support/in-process.ts';
import { commitAll, git } from '../support/git.ts';
import type { Layout } from '../support/layout.ts';
import { BROKEN_SETTINGS } from '../support/samples.ts';

const OLD = '.claude/settings.json';
const NEW = 'wéb app/.claude/settings.json';

const erring = async (layout: Layout, ...args: string[]) =>
  (await jsonReportInProcess(layout, ...args)).findings
    .filter(({ severity }) => severity === 'error')
    .map(({ file }) => file);

test('only what changed since HEAD, or since leaving a branch, is reported', () =>
  inProject({ [OLD]: BROKEN_SETTINGS, [NEW]: '{}' }, async (layout) => {
    commitAll(layout.root);
    expect(await claireInProcess(layout, 'audit', '--changed')).toMatchObject({
      status: 0,
      stderr: 'claire: No Claude Code configuration has changed.\n',
    });

    git(layout.root, 'switch', '--quiet', '--create', 'topic');
    writeFileSync(join(layout.root, NEW), BROKEN_SETTINGS);
    expect(await erring(layout, '--changed')).toEqual([NEW]);

    commitAll(layout.root);
    expect(await erring(layout, '--changed')).toEqual([]);
    expect(await erring(layout, '--changed', 'main')).toEqual([NEW]);
  }));

test('before the first commit everything is new', () =>
  inProject({ [OLD]: BROKEN_SETTINGS }, async (layout) => {
    expect(await erring(layout, '--changed')).toEqual([OLD]);
  }));

test('deleting a file shows what it breaks in an unchanged one', () =>
  inProject(
    { 'CLAUDE.md': '@docs/style.md\n', 'docs/style.md': 'Be brief.\n', 'docs/a.md': '' },
    async (layout) => {
      commitAll(layout.root);
      rmSync(join(layout.root, 'docs/style.md'));
      expect((await jsonReportInProcess(layout, '--changed')).findings).toMatchObject([
        { file: 'CLAUDE.md' },
      ]);
    },
  ));

test('an unknown ref cannot run', () =>
  inProject({ [OLD]: '{}' }, async (layout) => {
    commitAll(layout.root);
    const { status, stderr } = await claireInProcess(layout, 'audit', '--changed=--output=x');
    expect(stderr).toContain('no common commit of HEAD and "--output=x"');
    expect(existsSync(join(layout.root, 'x'))).toBe(false);
    expect(status).toBe(2);
    expect((await claireInProcess(layout, 'audit', '--changed', 'nowhere')).stderr).toContain(
      '"nowhere"',
    );
  }));

test("no program that the repository's git configuration names is run", () =>
  inProject({ [OLD]: '{}', '.gitattributes': '* filter=a=b diff=d\n' }, async (layout) => {
    commitAll(layout.root);
    const mark = join(layout.home, 'ran');
    const touch = `touch ${mark}`;
    appendFileSync(
      join(layout.root, '.git/config'),
      `[core]\nfsmonitor = ${touch}\n[filter "a=b"]\nclean = ${touch}\n[diff "d"]\ntextconv = ${touch}\n`,
    );
    // With the same size and another time, git has to read the file to compare it.
    utimesSync(join(layout.root, OLD), 1, 1);
    expect((await claireInProcess(layout, 'audit', '--changed')).status).toBe(0);
    expect(existsSync(mark)).toBe(false);

    git(layout.root, '-c', 'core.fsmonitor=', 'diff', '--name-only', 'HEAD');
    expect(existsSync(mark), 'plain git runs the filter').toBe(true);
  }));
