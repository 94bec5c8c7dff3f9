import { describe, expect, it } from 'vitest';
import { pathsIn, reasonsIn, WorkTree } from './work-tree.ts';

/** `main` and `other` have each changed a.txt, and `other` has added a .env. */
function diverged() {
  const tree = new WorkTree({ 'a.txt': 'base\n' });
  tree.sh('git checkout -qb other');
  tree.commit({ 'a.txt': 'theirs\n', '.env': 'A=1' }).sh('git checkout -q main');
  return tree.commit({ 'a.txt': 'ours\n' });
}

describe('the index', () => {
  it('is committed first, and a file that is staged in part keeps its parts', async () => {
    const tree = new WorkTree({ 'a.txt': '1\n' });
    tree.sh('echo 2 >> a.txt; git add a.txt; echo 3 >> a.txt');
    const plan = await tree.plan();
    expect(plan.groups.map(({ files }) => files[0]?.part)).toEqual(['staged', 'unstaged']);
    tree.follow(plan);
    expect(tree.sh('git show HEAD^:a.txt HEAD:a.txt')).toBe('1\n2\n1\n2\n3\n');
  });

  it('is split only on request', async () => {
    const tree = new WorkTree({ '.gitignore': 'b.md' }).write({ 'a.js': '1', 'b.md': '2' });
    tree.sh('git add -f a.js b.md');
    expect((await tree.plan()).warnings).toEqual([expect.stringContaining('--regroup')]);
    const plan = await tree.plan('.', '--regroup');
    expect(pathsIn(plan)).toEqual([['a.js'], ['b.md']]);
    tree.follow(plan);
    expect(tree.sh('git show --name-only --format=')).toBe('b.md\n');
  });
});

describe('an operation in progress', () => {
  it.each(['merge', 'cherry-pick'])(
    'a %s is blocked, and then committed whole',
    async (operation) => {
      const tree = diverged().write({ 'b.js': '1' });
      tree.sh(`git ${operation} other || true`);
      const blocked = await tree.plan();
      expect(blocked).toMatchObject({ operation, groups: [], prepare: [] });
      expect(reasonsIn(blocked)).toEqual({
        'a.txt': 'conflict',
        '.env': 'blocked',
        'b.js': 'blocked',
      });

      tree.sh('echo both > a.txt; git add a.txt');
      const plan = await tree.plan();
      expect(pathsIn(plan)).toEqual([['.env', 'a.txt'], ['b.js']]);
      tree.follow(plan);
      expect(await tree.plan()).toMatchObject({ operation: null, groups: [], heldBack: [] });
    },
  );

  it('leaves a commit that is being replayed to the rebase', async () => {
    const tree = diverged();
    tree.sh('git rebase other || true; echo both > a.txt; git add a.txt');
    const { groups, heldBack } = await tree.plan();
    expect([groups, heldBack[0]?.message]).toEqual([
      [],
      expect.stringContaining('rebase --continue'),
    ]);
  });

  it('plans as usual where a rebase has paused for an edit', async () => {
    const tree = diverged();
    tree.sh('GIT_SEQUENCE_EDITOR="sed -i.bak s/^pick/edit/" git rebase -i HEAD^; echo 1 > b.js');
    const plan = await tree.plan();
    expect([plan.operation, pathsIn(plan)]).toEqual(['rebase', [['b.js']]]);
  });

  it('is that of a linked worktree itself', async () => {
    const tree = diverged();
    tree.sh('git worktree add -q ../linked -b third; git -C ../linked merge other || true');
    expect((await tree.plan('../linked')).operation).toBe('merge');
    expect((await tree.plan()).operation).toBeNull();
  });
});

describe('other repositories', () => {
  it('commits the pointer of a submodule, and holds back a nested repository', async () => {
    const tree = new WorkTree({});
    const advance = (name: string) =>
      `git init -q ${name}; git -C ${name} commit -q --allow-empty -m Step`;
    tree.sh(`${advance('lib')}; git submodule -q add ./lib lib; git commit -qm Add`);
    tree.sh(`${advance('lib')}; ${advance('nested')}`);
    const plan = await tree.plan();
    expect(plan.groups).toMatchObject([{ kind: 'submodule', files: [{ path: 'lib' }] }]);
    expect(reasonsIn(plan)).toEqual({ nested: 'nested-repository' });
    tree.follow(plan);
    expect(tree.status()).toBe('?? nested/\n');
  });
});

describe('the command', () => {
  it('names a folder in place of very many files, unless that takes in another', async () => {
    const names = Array.from({ length: 120 }, (_, n) => `docs/${n < 2 ? 'a' : 'b'}/${n}.md`);
    const tree = new WorkTree({ 'docs/b/old.md': 'old' });
    tree.write({
      ...Object.fromEntries(names.map((name) => [name, name])),
      'docs/a/.env': 'A=1',
      'docs/b/old.md': null,
    });
    const plan = await tree.plan();
    expect(plan.groups[0]?.commands.stage).toBe('git add -- docs/b docs/a/0.md docs/a/1.md');
    tree.follow(plan);
    expect(tree.status()).toBe('?? docs/a/.env\n');
  });

  it('says when there is nothing to commit', async () => {
    expect(await new WorkTree().claire([])).toMatchObject({
      status: 0,
      stdout: 'Nothing to commit.\n',
    });
  });

  it('cannot run outside a repository', async () => {
    const tree = new WorkTree().write({ '.git': null });
    expect(await tree.claire([])).toMatchObject({
      status: 2,
      stderr: 'claire: This folder is in no git repository.\n',
    });
  });

  it('keeps a held file out of a folder that has replaced a file', async () => {
    const tree = new WorkTree({ a: '1' }).write({ a: null, 'a/.env': 'A=1' });
    tree.follow(await tree.plan('a'), 'a');
    expect(tree.status()).toBe('?? a/.env\n');
  });
});
