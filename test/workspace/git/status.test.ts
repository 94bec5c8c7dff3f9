import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gitStatus } from '../../../scripts/workspace/git/status.ts';
import { inProject } from '../../support/cli.ts';
import { commitAll, git } from '../../support/git.ts';

const AWKWARD = '1 "odd"\nnäme.txt';

test('each kind of change is read, whatever the names', () =>
  inProject({ 'old name.txt': 'a\n', 'both.txt': 'b\n', gone: 'c\n' }, ({ project }) => {
    commitAll(project);
    git(project, 'mv', 'old name.txt', AWKWARD);
    writeFileSync(join(project, 'both.txt'), 'staged\n');
    git(project, 'add', 'both.txt');
    writeFileSync(join(project, 'both.txt'), 'unstaged\n');
    writeFileSync(join(project, '? new'), '');
    rmSync(join(project, 'gone'));

    const { head, entries } = gitStatus(project);
    expect(head).toBe(git(project, 'rev-parse', 'HEAD').trim());
    expect(entries).toMatchObject([
      { path: AWKWARD, from: 'old name.txt', staged: 'R', unstaged: '.' },
      { path: 'both.txt', staged: 'M', unstaged: 'M' },
      { path: 'gone', staged: '.', unstaged: 'D' },
      { path: '? new', kind: 'untracked' },
    ]);
  }));

test('a repository without commits has a branch and no head', () =>
  inProject({ 'a.txt': 'a\n' }, ({ project }) => {
    git(project, 'init', '--quiet');
    git(project, 'symbolic-ref', 'HEAD', 'refs/heads/trunk');
    expect(gitStatus(project)).toMatchObject({ head: undefined, branch: 'trunk' });
  }));
