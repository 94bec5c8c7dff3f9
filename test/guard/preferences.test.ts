import { describe, expect, it } from 'vitest';
import type { PackageManager } from '../../scripts/workspace/config/layer.ts';
import { guardedProject, type Guard } from '../support/guarded-project.ts';
import { invented } from '../support/invented.ts';

const { run } = guardedProject({
  'package.json': '{ "scripts": { "build": "tsc" } }',
  'node_modules/.bin/tsc': '',
  'app/pyproject.toml': '',
  'berry/.yarnrc.yml': '',
});
const EVERYTHING: Guard = {
  destructive: true,
  protect: ['*.lock', 'package.json'],
  commitMessages: 'conventional',
  secrets: true,
};

async function suggestionFor(command: string, guard: Guard) {
  const [objection] = await run(command, guard);
  return objection && /`(.*?)`/.exec(objection.reason)?.[1];
}

describe('packageManager', () => {
  it.each<[PackageManager, string, string]>([
    ['pnpm', 'npm install', 'pnpm install'],
    ['pnpm', 'npm i -DE a "b@>=2"', "pnpm add -D --save-exact a 'b@>=2'"],
    ['pnpm', 'npm ci --omit=dev', 'pnpm install --frozen-lockfile --prod'],
    ['pnpm', 'sudo npm i -g a', 'pnpm add -g a'],
    ['pnpm', 'npm uninstall a -w packages/web', 'pnpm --filter ./packages/web remove a'],
    ['pnpm', 'npm --prefix app run build -- --watch', 'pnpm --dir app run build --watch'],
    ['pnpm', 'npm test a.ts -- -u', 'pnpm run test a.ts -u'],
    ['pnpm', 'npm run build --workspaces', 'pnpm --recursive run build'],
    ['pnpm', 'npx tsc -p . --help', 'pnpm exec tsc -p . --help'],
    ['pnpm', 'npx -y -p a b c', 'pnpm dlx --package=a b c'],
    ['pnpm', 'npm install "$NAME"', 'pnpm add "$NAME"'],
    ['pnpm', 'npm audit fix', 'pnpm --help'],
    ['pnpm', 'corepack yarn add a', 'pnpm add a'],
    ['pnpm', 'yarn', 'pnpm install'],
    ['pnpm', 'yarn workspace @a/b add --peer c', 'pnpm --filter @a/b add --save-peer c'],
    ['pnpm', 'npx yarn add a', 'pnpm add a'],
    ['npm', 'yarn install --immutable', 'npm ci'],
    ['npm', 'yarn build --watch', 'npm run build -- --watch'],
    ['npm', 'yarn global add a', 'npm install -g a'],
    ['npm', 'pnpm tsc --noEmit', 'npx tsc --noEmit'],
    ['npm', 'pnpm -F web add -D a', 'npm install -D a --workspace web'],
    ['npm', 'pnpm dlx a b', 'npx a b'],
    ['npm', 'bun add -d a', 'npm install -D a'],
    ['yarn', 'npm ci', 'yarn install --frozen-lockfile'],
    ['yarn', 'cd berry && npm ci', 'yarn install --immutable'],
    ['yarn', 'cd berry && npx a', 'yarn dlx a'],
    ['yarn', 'npm update a', 'yarn upgrade a'],
    ['yarn', 'npm i -g a', 'yarn global add a'],
    ['bun', 'npm test', 'bun run test'],
    ['bun', 'npx a', 'bunx a'],
    ['uv', 'pip install a', 'uv pip install a'],
    ['uv', 'cd app && python3 -m pip install "a>=2"', "uv add 'a>=2'"],
    ['uv', 'cd app && .venv/bin/pip3 uninstall -y a', 'uv remove a'],
    ['uv', 'cd app && pip install -r r.txt', 'uv pip install -r r.txt'],
    ['uv', 'poetry add -G dev a', 'uv add --group dev a'],
    ['uv', 'poetry install --with docs', 'uv sync --group docs'],
    ['uv', 'poetry update a', 'uv sync --upgrade-package a'],
    ['uv', 'poetry run pytest -x', 'uv run pytest -x'],
    ['poetry', 'pip install a', 'poetry add a'],
    ['poetry', 'pip install -e ".[dev]"', 'poetry install --extras dev'],
    ['poetry', 'pip install -r r.txt', 'poetry run pip install -r r.txt'],
    ['poetry', 'uv add --dev a', 'poetry add --group dev a'],
    ['poetry', 'uv run a.py', 'poetry run python a.py'],
    ['poetry', 'uv lock --upgrade', 'poetry update --lock'],
    ['pip', 'uv pip install -r r.txt', 'pip install -r r.txt'],
    ['pip', 'poetry remove a', 'pip uninstall -y a'],
    ['pip', 'uv run pytest', 'pytest'],
  ])('for %s, turns %j into %j, which passes', async (packageManager, command, suggestion) => {
    expect(await suggestionFor(command, { packageManager })).toBe(suggestion);
    expect(await run(suggestion, { ...EVERYTHING, packageManager })).toEqual([]);
  });

  it.each<[PackageManager, string]>([
    ['pnpm', 'pip install a'],
    ['pnpm', 'npm view a version; npm ls; npm -v; npm run; npm audit; npm install --help'],
    ['pnpm', 'yarn --version; yarn why a'],
    ['pnpm', 'npm install -g pnpm@10'],
    ['pnpm', 'npx pnpm install'],
    ['pnpm', 'bun a.ts; bun run a.ts; bun test'],
    ['pnpm', 'echo npm install; which npm'],
    ['pnpm', 'cd ../other && npm install'],
    ['yarn', 'npx a'],
    ['uv', 'npm install'],
    ['uv', 'pip list; pip show a; python -m pip --version; python a.py -m pip install'],
    ['uv', 'python -m pip install -U pip uv'],
    ['poetry', 'uv tool install poetry; pipx install poetry'],
  ])('for %s, passes %j', async (packageManager, command) => {
    expect(await run(command, { packageManager })).toEqual([]);
  });

  it("prefers the project's manager to the user's, language by language", async () => {
    const objections = await run(
      'yarn; npm i; pip install a',
      { packageManager: 'yarn' },
      { packageManager: ['npm', 'uv'] },
    );
    expect(objections.map(({ reason }) => /`(.*?)`/.exec(reason)?.[1])).toEqual([
      'yarn install',
      'uv pip install a',
    ]);
  });

  it('names an option that it leaves out, and shows no credential', async () => {
    const [dropping] = await run('npm i a --legacy-peer-deps', { packageManager: 'pnpm' });
    expect(dropping?.reason).toContain('leaves out --legacy-peer-deps');
    const [masking] = await run(`pip install -i https://me:${invented(24)}@index.test a`, {
      packageManager: 'uv',
    });
    expect(masking?.reason).toContain('https://me:****');
  });
});

describe('prefer', () => {
  it.each<[Record<string, string>, string, string]>([
    [{ grep: 'rg' }, 'ls | xargs /bin/grep -n a', 'rg'],
    [{ 'git checkout': 'git switch' }, 'git -C app checkout main', 'git switch'],
    [{ docker: 'podman', 'docker compose': 'compose' }, 'docker compose up', 'compose'],
    [{ ack: 'grep', grep: 'rg' }, 'ack a', 'rg'],
    [{ x: 'a', a: 'b', b: 'a' }, 'x', 'a'],
    [{ rm: 'rm -i' }, 'rm a', 'rm -i'],
    [{ pytest: 'uv run pytest' }, 'pytest -x', 'uv run pytest'],
    [{ python: '.venv/bin/python' }, 'python a.py', '.venv/bin/python'],
  ])('with %j, turns %j into %j, which passes', async (prefer, command, suggestion) => {
    expect(await suggestionFor(command, { prefer })).toBe(suggestion);
    expect(await run(`${suggestion} a`, { ...EVERYTHING, prefer })).toEqual([]);
  });

  it.each<[Guard, string]>([
    [{ prefer: { grep: 'rg' } }, 'git grep a; echo grep; pgrep a; command -v grep'],
    [{ prefer: { 'git checkout': 'git switch' } }, 'git log checkout'],
    [{ prefer: { grep: 'rg', rg: 'grep' } }, 'grep a; rg a'],
    [{ prefer: { a: 'b', 'b x': 'a x' } }, 'a x; b x'],
    [{ prefer: { a: 'sudo b', b: 'nice a' } }, 'a; b'],
    [{ prefer: { a: 'b x', b: 'a x' } }, 'a; b'],
    [{ prefer: { pnpm: 'npm' }, packageManager: 'pnpm' }, 'pnpm add a'],
    [{ prefer: { 'pnpm dlx': 'npx' }, packageManager: 'pnpm' }, 'pnpm dlx a'],
    [{ prefer: { 'git push': 'git push --no-verify' }, gitHooks: true }, 'git push'],
  ])('with %j, passes %j', async (guard, command) => expect(await run(command, guard)).toEqual([]));
});
