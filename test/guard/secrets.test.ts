import { beforeAll, expect, it } from 'vitest';
import { git } from '../support/git.ts';
import { guardedProject } from '../support/guarded-project.ts';
import { invented } from '../support/invented.ts';

const TOKEN = `ghp_${invented(36)}`;
const RANDOM = invented(32);
const guard = { secrets: true };

const { root, run, write } = guardedProject({
  '.gitignore': '.env\n*.local\nprivate/\n',
  'tracked.local': '',
  'old.ts': `const token = '${TOKEN}';\n`,
  'settings.py': 'API_KEY = "todo"\n',
  'link.local': '-> settings.py',
});
beforeAll(() => {
  git(root, 'init', '--quiet');
  git(root, 'add', '--force', 'tracked.local');
});

it.each(['new/a.ts', '.env.example', 'tracked.local', 'link.local'])(
  'denies a token in %s, without showing it',
  async (name) => {
    const objections = await write(name, `token = "${TOKEN}"`, guard);
    expect(objections).toMatchObject([{ rule: 'secrets', stance: 'deny' }]);
    expect(JSON.stringify(objections)).not.toContain(TOKEN.slice(4, 12));
  },
);

it.each(['.env', 'private/deep/a.ts', '../home/.netrc', 'old.ts'])(
  'passes a token in %s',
  async (name) => {
    expect(await write(name, `token = "${TOKEN}"`, guard)).toEqual([]);
  },
);

it('asks about a suspected one, also where an edit holds the value alone', async () => {
  expect(await write('a.py', `API_KEY = "${RANDOM}"`, guard)).toMatchObject([{ stance: 'ask' }]);
  expect(await write('settings.py', RANDOM, guard, 'todo')).toMatchObject([{ stance: 'ask' }]);
});

it.each(['const token = process.env.GITHUB_TOKEN;', 'GITHUB_TOKEN = "your-token"'])(
  'passes the suggested %s',
  async (text) => {
    expect(await write('a.ts', text, guard)).toEqual([]);
  },
);

it('heeds .gitignore in a project that has no repository yet', async () => {
  expect(await bare.write('.env', TOKEN, guard)).toEqual([]);
  expect(await bare.write('a.ts', TOKEN, guard)).toHaveLength(1);
});
const bare = guardedProject({ '.gitignore': '.env' });

it.each([
  ['echo TOKEN > a.txt', 1],
  ["printf '%s\\n' TOKEN >> a.txt", 1],
  ["cat > a.txt <<'EOF'\nkey: TOKEN\nEOF", 1],
  ['cat <<EOF | sudo tee a.txt >/dev/null\nTOKEN\nEOF', 1],
  ['T=TOKEN; { echo "$T"; } > a.txt', 1],
  ["sed -i 's/todo/TOKEN/' settings.py", 1],
  ['echo TOKEN >> .env', 0],
  ['echo TOKEN 2> a.txt', 0],
  ['echo TOKEN | gh auth login --with-token > log.txt', 0],
  ['echo "GITHUB_API_KEY=$KEY" > a.txt', 0],
  ["sed -i 's/TOKEN/gone/' old.ts settings.py", 0],
])('%j meets %i objections', async (command, count) => {
  expect(await run(command.replace('TOKEN', TOKEN), guard)).toHaveLength(count);
});
