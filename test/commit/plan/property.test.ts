// Random edits to random repositories. A failing seed can be run alone: `-t "seed 7$"`.
// `SEEDS=500` tries more of them.
import { createHash } from 'node:crypto';
import { existsSync, lstatSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { nameFromBytes } from '../../../scripts/syntax/file-name.ts';
import { WorkTree, type Files } from './work-tree.ts';

const NAMES = [
  ...['a.ts', 'a.test.ts', 'b.py', 'README.md', 'package.json', 'yarn.lock', '.env', 'x', 'x', 'y'],
  ...['-rf', '*', '[a].ts', ':(top)a', 'a b', "it's", '$HOME', 'new\nline\n', 'tab\t', 'é\\'],
  // Other systems refuse a name that is not UTF-8.
  ...(process.platform === 'linux' ? ['caf\udce9', 'caf\udce8'] : []),
];
const FOLDERS = ['', '', 'src/', 'x/', 'y/'];
const CONTENTS: Files[string][] = [
  ...[
    '',
    'f(a)\n',
    'f( a )\n',
    "import './a';\n",
    'one\ntwo\nthree\n',
    'one\ntwo\nthree\n4\n',
    '\0\u0001',
  ],
  ...['<<<<<<< HEAD\n', { script: 'f(a)\n' }, { link: 'src' }, null, null],
];
const FINGERPRINT = 'find .git -type f -exec cksum {} + | sort';

function picker(seed: number) {
  let draws = 0;
  return <Item>(items: readonly Item[]) =>
    items[
      createHash('sha1').update(`${seed} ${draws++}`).digest().readUInt32BE() % items.length
    ] as Item;
}

function edit(tree: WorkTree, pick: ReturnType<typeof picker>, times: number) {
  for (let left = times; left > 0; left--) {
    const folder = pick(FOLDERS);
    const place = join(tree.root, folder.slice(0, -1));
    if (lstatSync(place, { throwIfNoEntry: false })?.isDirectory() === false)
      tree.write({ [folder.slice(0, -1)]: null });
    tree.write({ [folder + pick(NAMES)]: pick(CONTENTS) });
  }
}

function listed(tree: WorkTree, command: string) {
  const hex = tree.sh(`${command} | od -An -v -tx1`).replace(/\s/g, '');
  return nameFromBytes(Buffer.from(hex, 'hex')).split('\0').slice(0, -1);
}

function changedIn(tree: WorkTree) {
  const records = listed(tree, 'git status --porcelain -z -uall --no-renames');
  const committed = listed(tree, 'git ls-tree -r -z --name-only HEAD');
  // A file that was announced with `git add -N` and then deleted is no change.
  const real = records.filter(
    (record) => !record.startsWith(' D') || committed.includes(record.slice(3)),
  );
  return new Set(real.map((record) => record.slice('XY '.length)));
}

it.each(Array.from({ length: Number(process.env.SEEDS ?? 25) }, (_, seed) => seed))(
  'the plan is complete and exact for seed %i',
  async (seed) => {
    const pick = picker(seed);
    const tree = new WorkTree();
    edit(tree, pick, 40);
    if (pick([true, true, true, false])) tree.commit({});
    edit(tree, pick, 15);
    tree.sh(pick(['true', 'git add -A', 'git add -u', 'git add -N .']));
    edit(tree, pick, 15);
    const folder = existsSync(join(tree.root, 'src')) ? pick(['.', 'src']) : '.';
    const fromTop = (file: { path: string; from?: string }) =>
      [file.from ?? [], file.path].flat().map((path) => posix.join(folder, path));
    const changed = changedIn(tree);
    const fingerprint = tree.sh(FINGERPRINT);

    const plan = await tree.plan(folder, ...pick([[], ['--regroup']]));
    expect(tree.sh(FINGERPRINT)).toBe(fingerprint);

    const files = [...plan.groups.flatMap((group) => group.files), ...plan.heldBack];
    expect(new Set(files.flatMap(fromTop))).toEqual(changed);
    for (const part of ['staged', 'unstaged']) {
      const paths = files.filter((file) => (file.part ?? part) === part).flatMap(fromTop);
      expect(paths).toEqual([...new Set(paths)]);
    }

    tree.follow(plan, folder);
    for (const [age, group] of plan.groups.toReversed().entries()) {
      const committed = listed(tree, `git show -z --name-only --no-renames --format= HEAD~${age}`);
      expect(committed.sort()).toEqual(group.files.flatMap(fromTop).sort());
    }
    const held = plan.heldBack.flatMap(fromTop);
    expect([...changedIn(tree)].filter((path) => !held.includes(path))).toEqual([]);
  },
);
