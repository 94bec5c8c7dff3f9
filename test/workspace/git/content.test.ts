import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contentOf, contentOfBlob, MISSING } from '../../../scripts/workspace/git/content.ts';
import { git } from '../../support/git.ts';
import { withLayout } from '../../support/layout.ts';

const FILES = new Map([
  ['empty', { text: '' }],
  ['large', { text: 'é\n', repeat: 300_000 }],
  ['link', { link: 'nowhere' }],
]);

test('a file or a link has the content that git gives it', () =>
  withLayout(FILES, 'project', ({ project }) => {
    git(project, 'add', '--all');
    for (const name of FILES.keys())
      expect(contentOf(join(project, name))).toBe(
        contentOfBlob(git(project, 'rev-parse', `:${name}`)),
      );
  }));

test('a path without a file has a content too, and a FIFO is not opened', () =>
  withLayout(FILES, 'project', ({ project }) => {
    execFileSync('mkfifo', [join(project, 'pipe')]);
    const contents = ['none', 'empty/below', '.', 'pipe'].map((name) =>
      contentOf(join(project, name)),
    );
    expect(contents).toEqual([MISSING, MISSING, MISSING, 'special']);
  }));
