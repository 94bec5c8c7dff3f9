import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { filesIn } from '../../scripts/workspace/state/state-folder.ts';
import { claire, inProject } from '../support/cli.ts';
import { invented } from '../support/invented.ts';

const FILES = { 'src/cart.ts': 'run();' };

it('takes a path from the root in a sub-folder, and keeps no credential', () =>
  inProject(FILES, (layout) => {
    const token = `ghp_${invented(36)}`;
    const args = ['src/cart.ts', '--only', 'docs', '--reason', `Uses ${token}`, '--format', 'json'];
    const { stdout } = claire(
      { ...layout, root: join(layout.project, 'src') },
      'gate',
      'waive',
      ...args,
    );
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      files: ['cart.ts'],
      obligations: ['docs'],
    });
    const stored = filesIn(join(layout.userFolder, 'claire', 'waivers'));
    expect(stored).toHaveLength(1);
    expect(stdout + readFileSync(stored[0]?.path ?? '', 'utf8')).not.toContain(token);
  }));

it.each([
  [['--reason', 'x'], 'Name the file'],
  [['src/cart.ts', '--reason', ' '], 'with --reason'],
  [['src/gone.ts', '--reason', 'x'], 'There is no file "src/gone.ts"'],
  [['src', '--reason', 'x'], '"src" is not a file'],
])('refuses %j', (args, cause) =>
  inProject(FILES, (layout) => {
    const { status, stderr } = claire(layout, 'gate', 'waive', ...args);
    expect(status).toBe(2);
    expect(stderr).toContain(cause);
  }),
);
