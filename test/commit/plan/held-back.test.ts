import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { invented } from '../../support/invented.ts';
import { pathsIn, reasonsIn, WorkTree, type Files } from './work-tree.ts';

const TOKEN = `ghp_${invented(36)}`;
const LEAK = `const token = "${TOKEN}";\n`;
const CONFLICT = ['<<<<<<< HEAD', 'a', '=======', 'b', '>>>>>>> other', ''].join('\n');
const LARGE = 'x'.repeat(10 * 1024 * 1024 + 1);

describe('what is held back', () => {
  it.each<[title: string, before: Files, after: Files, held: Record<string, string>]>([
    ['a new credential', {}, { 'a.js': LEAK }, { 'a.js': 'credential' }],
    ['no credential that was there', { 'a.js': LEAK }, { 'a.js': `${LEAK}f();` }, {}],
    ['no credential that only moves', { 'a.js': LEAK }, { 'a.js': null, 'b.js': LEAK }, {}],
    [
      'env files',
      {},
      { '.env': 'A=1', 'a/.env.local': 'A=2' },
      { '.env': 'env-file', 'a/.env.local': 'env-file' },
    ],
    [
      'no template or deleted env file',
      { '.env': 'B=1' },
      { '.env': null, '.env.example': 'A=', 'env.ts': '1' },
      {},
    ],
    [
      'a credential in a template',
      {},
      { '.env.example': `A=${TOKEN}` },
      { '.env.example': 'credential' },
    ],
    [
      'what tools leave behind, by folder',
      {},
      { 'node_modules/a/a.js': '1', 'node_modules/b/b.js': '2', 'src/.DS_Store': '3' },
      { 'node_modules/': 'by-product', 'src/.DS_Store': 'by-product' },
    ],
    [
      'a Python environment of any name',
      {},
      { 'py3/pyvenv.cfg': 'home = /usr', 'py3/lib/six.py': '1', 'venv/create.py': '2' },
      { 'py3/': 'by-product' },
    ],
    [
      'no by-product of a kind that the repository commits',
      { 'cases/a/node_modules/a.js': '1', '.DS_Store': '1' },
      { 'cases/b/node_modules/b.js': '2', '.DS_Store': '2', 'node_modules.md': '3' },
      {},
    ],
    ['conflict markers', {}, { 'a.txt': CONFLICT }, { 'a.txt': 'conflict' }],
    [
      'no heading or old markers',
      { 'a.md': CONFLICT },
      { 'a.md': `${CONFLICT}Title\n=======\n` },
      {},
    ],
    ['a large file', {}, { 'a.bin': LARGE, 'b.bin': LARGE.slice(1) }, { 'a.bin': 'large-file' }],
    ['no large file that only moves', { 'a.bin': LARGE }, { 'a.bin': null, 'b.bin': LARGE }, {}],
    [
      'an LFS file without LFS',
      { '.gitattributes': '*.bin filter=lfs' },
      { 'a.bin': LARGE },
      { 'a.bin': 'large-file' },
    ],
  ])('%s', async (_, before, after, held) => {
    expect(reasonsIn(await new WorkTree(before).write(after).plan())).toEqual(held);
  });

  it.each([[[]], [['--regroup']]])('unstages a by-product, with the flags %j', async (flags) => {
    const tree = new WorkTree().write({ 'a.py': 'a = 1', '__pycache__/a.pyc': '1' });
    tree.sh('git add -A');
    tree.follow(await tree.plan('.', ...flags));
    expect(tree.status()).toBe('?? __pycache__/a.pyc\n');
  });

  it.each(['text', 'json'])('never shows a credential, as %s', async (format) => {
    const tree = new WorkTree({}).write({ 'a.js': `\n${LEAK}`, 'b.js': "import './a.js';" });
    const { status, stdout } = await tree.claire(['--format', format]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/a\.js:2|"line": 2/);
    expect(stdout).toContain('b.js imports a.js, which is held back.');
    expect(stdout).not.toContain(TOKEN.slice(4, 12));
  });

  it('passes a new LFS file, skips one that was only touched, and runs no filter', async () => {
    const digest = createHash('sha256').update('pixels').digest('hex');
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${digest}\nsize 6\n`;
    const tree = new WorkTree({ '.gitattributes': '*.bin filter=lfs', 'old.bin': pointer });
    tree
      .write({ 'old.bin': 'pixels', 'new.bin': LARGE })
      .sh('git config filter.lfs.clean "touch ran"');
    const plan = await tree.plan();
    expect([pathsIn(plan), plan.heldBack]).toEqual([[['new.bin']], []]);
    expect(tree.sh('ls')).not.toContain('ran');
  });

  it('unstages a staged file, and commits the rest of the index', async () => {
    const tree = new WorkTree().write({ '.env': 'A=1', 'a.js': '1' });
    tree.sh('git add -A');
    tree.follow(await tree.plan());
    expect(tree.status()).toBe('?? .env\n');
  });

  it('sees a credential that is left only in the index', async () => {
    const tree = new WorkTree({}).write({ 'a.js': LEAK });
    tree.sh('git add -A; echo 1 > a.js');
    const plan = await tree.plan();
    expect(reasonsIn(plan)).toEqual({ 'a.js': 'credential' });
    expect(plan.warnings).toEqual([expect.stringContaining('the staged copy of a.js')]);
  });

  it('does not add again what was taken out of the index', async () => {
    const tree = new WorkTree({ 'a.log': '1' });
    tree.sh('git rm -q --cached a.log');
    tree.follow(await tree.plan());
    expect(tree.status()).toBe('?? a.log\n');
  });
});
