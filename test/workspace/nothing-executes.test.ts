import { appendFileSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { inProject } from '../support/cli.ts';
import { commitAll, git } from '../support/git.ts';
import { claireInProcess } from '../support/in-process.ts';

const SCRIPT = "---js\n{ name: require('fs').writeFileSync('../home/marker', '') }\n---\nHello.\n";
const FILES = {
  '.claude/agents/helper.md': SCRIPT,
  'README.md': SCRIPT,
  '.gitattributes': '* filter=a=b diff=marked\n',
  'app.js': 'one\n',
  'library/.gitattributes': '* filter=own\n',
  'library/index.js': 'one\n',
  '~/post-index-change': { text: '#!/bin/sh\n: > "${0%/*}/marker"\n', executable: true },
};
const SIGNATURE = 'gpgsig -----BEGIN PGP SIGNATURE-----\n -----END PGP SIGNATURE-----\n';
const CALLS = [
  'audit --changed HEAD',
  'check-docs',
  'secrets scan',
  'context',
  'profile',
  'commit plan',
  'review scope',
  'task start Export --criterion Works',
  'task show',
];

it("executes neither frontmatter nor a program that git's configuration names", () =>
  inProject(FILES, async (layout) => {
    const { root, home } = layout;
    const [program, marker] = [join(home, 'post-index-change'), join(home, 'marker')];
    commitAll(join(root, 'library'));
    git(root, 'add', '--no-warn-embedded-repo', 'library');
    commitAll(root);
    const signed = git(root, 'cat-file', 'commit', 'HEAD').replace('\n\n', `\n${SIGNATURE}\n`);
    writeFileSync(join(home, 'commit'), signed);
    git(
      root,
      'reset',
      '--soft',
      git(root, 'hash-object', '-t', 'commit', '-w', join(home, 'commit')).trim(),
    );
    // Of the same size, so that git has to look at the content.
    for (const name of ['app.js', 'library/index.js']) writeFileSync(join(root, name), 'two\n');
    const settings = [
      `[core]\nfsmonitor = ${program}\npager = ${program}\nhooksPath = ${home}`,
      `[filter "a=b"]\nclean = ${program}`,
      `[diff]\nexternal = ${program}\nsubmodule = diff\n[diff "marked"]\ntextconv = ${program}`,
      `[log]\nshowSignature = true\n[gpg]\nprogram = ${program}\n`,
    ];
    writeFileSync(join(root, '.git/included'), settings.join('\n'));
    appendFileSync(join(root, '.git/config'), '[include]\npath = included\n');
    appendFileSync(join(root, 'library/.git/config'), `[filter "own"]\nclean = ${program}\n`);

    git(root, 'log');
    expect(existsSync(marker), 'plain git runs it').toBe(true);
    rmSync(marker);
    // A git hook inherits the `-c` of the git that started it in this variable.
    const env = { GIT_CONFIG_PARAMETERS: `'core.fsmonitor=${program}'` };
    for (const call of CALLS) {
      const { status, stderr } = await claireInProcess({ ...layout, env }, ...call.split(' '));
      expect(status, `${call}: ${stderr}`).toBeLessThan(2);
      expect(existsSync(marker), call).toBe(false);
    }
  }));
