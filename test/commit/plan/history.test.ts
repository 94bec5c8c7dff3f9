import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readHistory } from '../../../scripts/commit/plan/message/history.ts';
import { inProject } from '../../support/cli.ts';
import { commitAll, git } from '../../support/git.ts';

test("neither an empty message nor the user's settings for the log falsify the history", () =>
  inProject({ 'first.txt': '' }, ({ root }) => {
    commitAll(root);
    for (const name of ['a.txt', 'b.txt']) writeFileSync(join(root, name), '');
    git(root, 'add', '--all');
    git(root, 'commit', '--allow-empty-message', '--message=');
    git(root, 'commit', '--allow-empty', '--message=Open the café');
    git(root, 'config', 'i18n.logOutputEncoding', 'ISO-8859-1');
    git(root, 'config', 'log.showRoot', 'false');
    expect(readHistory(root, [])).toMatchObject([
      { subject: 'Open the café', paths: [] },
      { subject: 'Add everything', paths: ['first.txt'] },
    ]);
  }));
