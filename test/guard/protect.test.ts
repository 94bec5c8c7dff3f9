import { join } from 'node:path';
import { expect, it } from 'vitest';
import { guardedProject } from '../support/guarded-project.ts';

const { base, root, judge, run, write } = guardedProject({
  '.env': '',
  '.env.example': '',
  'db/migrations/1.sql': '',
  'db/notes.md': '',
  'src/a.ts': '',
  'keys/a.pem': '',
  'keys/public.pem': '',
  'template/.env': '',
  'fresh/migrations/2.sql': '',
  'node_modules/x/.env': '',
  'to-env': '-> .env',
  'to-to-env': '-> to-env',
  'to-folder': '-> db/migrations',
  dangling: '-> db/migrations/new.sql',
  loop: '-> loop/x',
  'linked.lock': '-> src/real.txt',
  'src/real.txt': '',
  '../alias': '-> project',
  '../home/.ssh/config': '',
  '.claude/worktrees/w/.env': '',
});
const guard = {
  protect: [
    '.env',
    'db/migrations/',
    '*.pem',
    '!public.pem',
    'linked.lock',
    '~/.ssh/**',
    `${base}/shared/**`,
  ],
};

it.each([
  '.env',
  'src/.env',
  'src/../.env',
  'db/migrations/deep/new.sql',
  'to-env',
  'to-to-env',
  'to-folder/new.sql',
  'dangling',
  'src/real.txt',
  '../alias/.env',
  '../home/.ssh/config',
  '../shared/a',
  '.claude/worktrees/w/db/migrations/1.sql',
])('denies a write to %s', async (name) => {
  expect(await write(name, '', guard)).toMatchObject([{ rule: 'protect', stance: 'deny' }]);
});

it.each([
  '.env.example',
  'a.env',
  'db/notes.md',
  'keys/public.pem',
  'loop',
  '../other/.env',
  '.ssh/config',
])('passes a write to %s', async (name) => expect(await write(name, '', guard)).toEqual([]));

it.each([
  'echo a > .env',
  'echo a >> "$PWD/.env"',
  ': >| .env',
  '> .env',
  'make &> .env',
  '{ echo a; } 2> .env',
  'cat > .env <<EOF\na\nEOF',
  'echo a | sudo tee -a notes .env',
  'cd db && touch migrations/2.sql',
  'echo a > to-folder/../migrations/2.sql',
  'echo a >> ~/.ssh/config',
  "sed -i 's/a/b/' .env",
  "sed -i '' -e 's/a/b/' .env",
  "sed -Ei.bak 's/a/b/' src/a.ts .env",
  "sed --in-place --expression='s/a/b/' .env",
  "perl -pi -e 's/a/b/' .env",
  "perl -i.bak -pe 's/a/b/' .env",
  "awk -i inplace '{print}' .env",
  'mv .env old',
  'mv new .env',
  'mv db data',
  'mv src/a.ts db/migrations',
  'mv fresh/migrations db/',
  'cp .env.example .env',
  'cp src/a.ts to-env',
  'cp template/.env .',
  'cp -t to-folder src/a.ts',
  'cp -r template/. src',
  'rsync -a template/ src',
  'install -m 600 a .env',
  'ln -sf a .env',
  'rm .env',
  'rm -f .env*',
  'rm .{env,other}',
  'rm keys/*',
  'rm d?/[l-n]*/*.sql',
  'rm -rf db',
  'rm -rf to-folder/',
  'rm -rf ..',
  'rm -rf .claude/worktrees/w/.env',
  'for f in keys/*; do rm "$f"; done',
  'echo .env | xargs rm',
  "find . -name '*.sql' -delete",
  "find db -type f -exec sed -i 's/a/b/' {} +",
  'find keys -print0 | xargs -0 rm',
  'git rm -r db',
  "git rm 'keys/*.pem'",
  'git -C db mv migrations/1.sql 1.sql',
  'git checkout main -- .env',
  'git checkout --theirs .env',
  'git checkout HEAD .env',
  'truncate -s 0 .env',
  'dd if=a of=.env',
  'sort -o .env a',
  "bash -c 'echo a > .env'",
])('denies %j', async (command) => {
  expect(await run(command, guard)).toMatchObject([{ rule: 'protect', stance: 'deny' }]);
});

it.each([
  'cat .env > copy 2>&1',
  'sort < .env',
  'echo "a > .env" # > .env',
  'cat > notes <<EOF\nrm .env\nEOF',
  "sed -n 's/a/b/p' .env",
  "sed -i 's/a/.env/' .env.example",
  'sed -i -f .env src/a.ts',
  "perl -Mstrict -ne 'print' .env",
  'cp .env backup',
  'cp -r db/migrations ../copy',
  'cp src/a.ts db',
  'ln -s .env other',
  'ln -sf src/a.ts to-env',
  'rm to-env',
  'rm -rf to-folder',
  'rm -f template/* db/*',
  'rm db/*.md keys/p* "keys/*.txt"',
  'rm -rf node_modules',
  'rm "$FILE"',
  "find . -name '*.log' -delete",
  'find db -exec cat {} +',
  'git rm --cached .env',
  'git restore --staged .env',
  'git add db/migrations/1.sql',
  'touch -r .env stamp',
  'dd if=.env of=copy',
  'docker exec app rm .env',
])('passes %j', async (command) => expect(await run(command, guard)).toEqual([]));

it("does not let the project's patterns undo the user's", async () => {
  expect(await run('rm .env', { protect: '!.env' }, { protect: '.env' })).toHaveLength(1);
});

it('holds in a project that is opened through a link, or in a worktree', async () => {
  const call = { path: join(root, 'db/migrations/1.sql'), added: '', removed: '' };
  expect(await judge(call, guard, {}, join(base, 'alias'))).toHaveLength(1);
  expect(await judge(call, guard, {}, join(root, '.claude/worktrees/w'))).toHaveLength(1);
});

it('does not take a whole project for protected because of where it lies', async () => {
  const top = `/${base.split('/')[1] ?? ''}`;
  expect(await write('.claude/worktrees/w/a.ts', '', { protect: '.claude/**' })).toEqual([]);
  expect(await write('src/a.ts', '', { protect: top })).toEqual([]);
  expect(await write(`.${top}/a.ts`, '', { protect: top })).toHaveLength(1);
  expect(await write('src/a.ts', '', { protect: `${root}/src` })).toHaveLength(1);
});

it('counts what `rsync --delete` would remove', async () => {
  expect(await run('rsync -a --delete src/ db', guard)).toMatchObject([{ rule: 'protect' }]);
  for (const command of ['rsync -a src/ db', 'rsync -a --delete src db'])
    expect(await run(command, guard)).toEqual([]);
});

it('judges by the folder where only a run can tell the name', async () => {
  for (const command of ['touch db/migrations/$(date +%s).sql', 'cp a "keys/$NAME.pem"'])
    expect(await run(command, guard)).toMatchObject([{ rule: 'protect' }]);
  for (const command of ['touch "db/$NAME"', 'rm -r "./$NAME"', 'touch "$DIR/a.pem"'])
    expect(await run(command, guard)).toEqual([]);
});
