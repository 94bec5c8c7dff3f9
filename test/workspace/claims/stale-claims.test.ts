import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { checkDocs } from '../../../scripts/docs/check.ts';
import { staleClaims } from '../../../scripts/workspace/claims/stale-claims.ts';
import { Disk } from '../../../scripts/workspace/disk.ts';
import { withLayout } from '../../support/layout.ts';

const RULE = /^doc-(path|script|command)-missing$/;
const PROJECT = {
  '.gitignore': 'src/schema.ts\n',
  '.gitmodules': '[submodule "ui"]\n\tpath = libs/ui\n',
  'libs/README.md': '',
  'package.json':
    '{ "scripts": { "test:unit": "vitest" }, "devDependencies": { "lint-staged": "1" } }',
  'web/package.json': '{ "name": "@shop/web", "scripts": { "dev": "vite" } }',
  'web/src/cart.ts': '',
  'src/server.ts': '',
  'src/billing/invoices.ts': '',
  'scripts/release.sh': '',
  Makefile:
    'include tools.mk\nBIN := shop\ncheck fmt: deps\n\tgo vet\nimage-%:\n\tdocker build\n$(BIN):\n',
  'tools.mk': 'deps:\n',
  'api/Makefile': 'serve:\n',
  justfile: "import 'ci.just'\nalias b := bundle\n@bundle mode='fast':\n  echo\n",
  'ci.just': 'verify:\n',
  'kit/.claude-plugin/plugin.json': '{ "name": "kit" }',
  'kit/commands/ship.md': '---\nname: launch\n---\nShip it.',
  'kit/skills/triage/SKILL.md': '---\ndescription: Triage\n---\nTriage.',
  'kit/skills/triage/references/labels.md': '',
  'kit/workflows/sweep.js': "export const meta = { name: 'sweep-all' };",
};

const layOut = (files: Record<string, string>) =>
  new Map(Object.entries(files).map(([name, text]) => [name, { text }]));
const block = (...lines: string[]) => ['```sh', ...lines, '```'].join('\n');

function messagesFor(text: string, page = 'README.md') {
  return withLayout(layOut({ ...PROJECT, [page]: text }), 'project', ({ root, userFolder }) => {
    const { findings, failures } = checkDocs({
      targets: [join(root, page)],
      cwd: root,
      userFolder,
    });
    expect(failures).toEqual([]);
    return findings.filter(({ rule }) => RULE.test(rule)).map(({ message }) => message);
  });
}

describe('a claim that no longer holds', () => {
  it.each<[text: string, says: string, page?: string]>([
    ['Routing is in `src/old.ts`.', '"src/old.ts" does not exist.'],
    ['See `src/old.ts:12`.', '"src/old.ts" does not exist.'],
    ['Jobs are in `src/jobs/`.', '"src/jobs" does not exist.'],
    ['See `src/invoices.ts`.', 'Did you mean "src/billing/invoices.ts"?'],
    ['See `src/server.js`.', 'Did you mean "src/server.ts"?'],
    ['See `src/Server.ts`.', 'Did you mean "src/server.ts"?'],
    ['Routing is in ``src/old.py``.', '"src/old.py" does not exist.', 'README.rst'],
    ['See `src/jobs/queue.ts`.', 'does not exist', 'CONTRIBUTING.md'],
    ['Login is in `lib/login.ts`.', '"lib/login.ts" does not exist.', 'CLAUDE.md'],
    ['See `DESIGN.md` first.', '"DESIGN.md" does not exist.', 'CLAUDE.md'],
    ['Test settings are in `jest.config.js`.', 'does not exist', 'CLAUDE.md'],
    ["Don't edit `src/tables.ts` by hand.", 'does not exist', 'CLAUDE.md'],
    ['Update `src/routes.ts` when you add a page.', 'does not exist', 'CLAUDE.md'],
    ['| File | Example |\n|---|---|\n| `src/order.ts` | one |', 'src/order.ts', 'CLAUDE.md'],
    ['Run `node src/seed.js`.', '"src/seed.js" does not exist.'],
    [block('$ ./scripts/publish.sh --now'), '"scripts/publish.sh" does not exist.'],
    [
      '`src/server.ts`, `web/src/cart.ts` and `scripts/release.sh` call `src/old.ts`.',
      'src/old.ts',
      'docs/tour.md',
    ],
    ['Run `npm run lint`.', 'package.json has no script "lint".'],
    ['Before you commit your changes, run `npm run lint`.', 'no script "lint"'],
    ['Run `npm test`.', 'no script "test"'],
    ['Run `yarn test:units`.', 'Did you mean "test:unit"?'],
    ['Run `cd web && npm run test:unit`.', 'web/package.json has no script'],
    ['Run `pnpm --filter @shop/web build`.', 'web/package.json has no script'],
    ['Run `npm --prefix web run build`.', 'web/package.json has no script'],
    [block('git clone $URL', 'cd shop', 'npm run lint'), 'no script "lint"'],
    ['Run `make -j4 check lint`.', 'Makefile has no target "lint".'],
    ['Run `make -C api check`.', 'api/Makefile has no target "check".'],
    ['Run `just bundel fast`.', 'justfile has no recipe "bundel". Did you mean "bundle"?'],
    ['Run `/kit:shipp`.', 'Did you mean "/kit:ship"?'],
    ['- `/ship`\n- `/triage`\n- `/rollback`\n- `/compact`', '"/rollback"'],
  ])('is reported: %s', async (text, says, page) => {
    expect(await messagesFor(text, page)).toEqual([expect.stringContaining(says)]);
  });
});

describe('what only looks like one', () => {
  it.each<[text: string, page?: string]>([
    ['See `src/server.ts`, `billing/invoices.ts`, `src/cart.ts` and `src/server`.'],
    ['See `src/<name>.ts`, `src/*.ts`, `src/my-module.ts` and `src/foo.ts`.'],
    ['See `src/schema.ts`, `src/dist/app.js` and `libs/ui/button.ts`.'],
    ['Branch from `origin/main`, send `text/html` and call `src/list`.'],
    ['Put handlers in files such as `src/orders.ts`.'],
    ['Open `src/app.ts` in your project.'],
    ['Import it in your `src/app.ts`.'],
    ['The seed script is in the tools repository, at `scripts/seed.sh`.', 'CLAUDE.md'],
    ['| Kind | Example |\n|---|---|\n| Model | `src/order.ts` |', 'CLAUDE.md'],
    ['Specs are named `src/NN-topic.md`.', 'CLAUDE.md'],
    ['Create `src/flags.ts`.\n\nThen edit `src/flags.ts`.'],
    ['This generates:\n\n- `src/client.ts`'],
    ['`src/old.ts` was removed.'],
    ['If `src/local.ts` exists, it is loaded.'],
    ['See `lib/old.ts` and `../other/old.ts`.'],
    ['See `invoices.ts`. Each module has a `routes.ts`.', 'CLAUDE.md'],
    ['Import `lodash/fp.js`. Do not use `src/tables.ts`.', 'CLAUDE.md'],
    ['Settings are in `shop.config.js`.'],
    ['Run `/kit:launch`.'],
    ['See [`src/old.ts`](https://example.com/old.ts).'],
    ['## Guide\n\n### Example\n\nOpen `src/old.ts`.'],
    ['Run `make lint`.', 'community/developers.md'],
    ['Abra `src/old.ts`.', 'docs/pt-BR/README.md'],
    ['Fixed `src/old.ts` and `npm run lint`.', 'CHANGELOG.md'],
    ['See `src/old.ts`.', 'docs/2024-03-01-queue.md'],
    ['Open `src/app.ts` and run `npm run lint`.', 'docs/guide.md'],
    ['Open `src/app.ts` and run `npm run lint`.', 'kit/skills/triage/SKILL.md'],
    ['Run `npm run dev`, `pnpm tsc`, `yarn lint-staged`, `bun test` and `pnpm install`.'],
    ['Run `npm run <script>`, `npm run test:<kind>` or `npm run lint --if-present`.'],
    ['Run `pnpm --filter <package> build` or `pnpm -r dev`.'],
    [block('npx create-shop store', 'cd store', 'npm run lint')],
    ['```json\n{ "lint": "shop check" }\n```\n\nRun `npm run lint`.'],
    ['Run `make fmt deps image-web shop V=1`, `make serve` and `make -f ci.mk lint`.'],
    ['Run `just b`, `just verify` and `just bundle slow`.'],
    ['```\nmake sure that it runs\n```'],
    [block('$ make check', 'make lint failed')],
    ['Run `/kit:ship`, `/kit:triage`, `/kit:sweep-all`, `/kit:<name>` or `/other:thing`.'],
    ['- `/health`\n- `/ship`'],
  ])('passes: %s', async (text, page) => {
    expect(await messagesFor(text, page)).toEqual([]);
  });
});

it('does not parse a page that has no sign of a claim', async () => {
  const files = layOut({ 'CLAUDE.md': 'Prefer `const`, and make names short.' });
  await withLayout(files, 'project', ({ root }) => {
    const disk = new Disk(root);
    const file = disk.text(join(root, 'CLAUDE.md'));
    const readMentions = vi.fn(() => []);
    expect(file && staleClaims(file, readMentions, { root, disk })).toEqual([]);
    expect(readMentions).not.toHaveBeenCalled();
  });
});
