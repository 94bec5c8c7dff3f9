import { describe, expect, it } from 'vitest';
import { claireInProcess } from '../../support/in-process.ts';
import { adviceOn, inProject, verdictsOn } from './support.ts';

const FILES = {
  'package.json': '{ "dependencies": { "react": "^18.2.0", "zod": "3.0.0" } }',
  'app.yaml': 'name: shop\nport: 80\nworkers: 2\n',
  'src/api/a.ts': '',
  'src/utils/b.ts': '',
};
const fenced = (text: string) => `\`\`\`\n${text}\n\`\`\``;
const tree = (note: string) =>
  fenced(`src/\n├── api/   ${note}\n│   └── a.ts\n└── utils/ # Helpers`);

describe('advice on a line', () => {
  it.each([
    ['- Write clean, maintainable code', 'delete generic'],
    ['- Keep the docs up to date', 'delete generic'],
    ['- Tests must be fast, isolated and repeatable', 'delete generic'],
    ['## Contents\nSee also the wiki.\n- [Usage](#usage)', 'delete discoverable'],
    ['![CI](https://example.com/ci.svg)', 'delete marketing'],
    ['Our world-class platform delights users.', 'delete marketing'],
    ['It books berths. We are proud of our amazing team.', 'rewrite marketing'],
    ['## Stack\n- React 18 - UI library\n- Redis for locks', 'delete discoverable'],
    [tree(''), 'delete discoverable'],
    [fenced('name: shop\nport: 80\nworkers: 2'), 'rewrite config-copy'],
    ['It is important to note that builds need Docker.', 'rewrite verbose'],
    ['- Never force-push', 'review hook'],
    ['- Never run `terraform apply`.', 'review hook'],
    ['- Use caching where appropriate', 'review vague'],
    ['- Never use lodash', 'review no-alternative'],
    ['\n'.repeat(200), 'review size'],
  ])('%s', async (memory, verdict) => {
    expect(await verdictsOn(memory, FILES)).toEqual([verdict]);
  });

  it.each([
    '- Use meaningful names for migrations',
    '- Handle errors gracefully with `Result`',
    '- Keep functions small: under 20 lines',
    '- Do not follow SOLID principles',
    '- Write tests first',
    '- Keep the docs up to date in the wiki',
    '- Follow the existing patterns in the billing module',
    '- Tests must be deterministic: freeze the clock',
    '## Read before a release\n- [Signing](#signing)',
    '- Follow best practices:\n  - One query for each request',
    'A powerful scheduler for dialysis wards.',
    '## Stack\n- React 17',
    '## Stack\n- React 18, since 19 breaks the editor',
    '## Banned dependencies\n- zod',
    '- Never use lodash; use the helpers in `std`',
    fenced('name: shop\nport: 80 # the firewall allows no other\nworkers: 2'),
    `Every service has this layout:\n${tree('')}`,
  ])('leaves alone: %s', async (memory) => {
    expect(await verdictsOn(memory, FILES)).toEqual([]);
  });

  it('keeps the notes of a tree', async () => {
    expect(await adviceOn(tree('# no auth here'), FILES)).toMatchObject([
      { replacement: '- `src/api/`: no auth here' },
    ]);
  });
});

describe('advice on a section', () => {
  const LONG = `# Shop\n${'\n'.repeat(100)}## Rules\n${'\n'.repeat(10)}`;
  const facts = '- Each one returns a plain object, with the tenant in it.\n'.repeat(4);
  const movesOn = async (memory: string, files = {}) =>
    (await adviceOn(LONG + memory, { ...FILES, ...files })).filter(
      ({ action }) => action === 'move',
    );

  it.each([
    [`## API layer\n${facts}`, { to: 'rule', paths: ['src/api/**'] }],
    [`## React utils\n${facts}`, { to: 'rule', paths: ['src/utils/**'] }],
    [`## Roadmap\n${facts}`, { to: 'doc', append: false }],
    [`## Data model\n### Policy\n${facts}`, { heading: 'Data model' }],
    [
      `## Releasing\n\`\`\`sh\n${'make sign-and-upload CHANNEL=stable REGION=europe\n'.repeat(6)}\`\`\``,
      { to: 'skill' },
    ],
  ])('%s', async (memory, move) => {
    expect(await movesOn(memory)).toMatchObject([move]);
  });

  it('keeps the duty to test in view', async () => {
    const memory = `## Testing\n- Write tests for every fix.\n${facts}`;
    const line = LONG.split('\n').length + 1;
    expect(await movesOn(memory, { 'tests/a.test.ts': '' })).toMatchObject([{ keep: [{ line }] }]);
  });

  it('leaves in place what is to be read before a task', async () => {
    expect(await movesOn(`## Know this before contributing\n${facts}`)).toEqual([]);
  });

  it("gathers short sections, but not in a doc of the project's own", async () => {
    const moves = await movesOn(`## Roadmap\n${facts}## Team\n${facts}`, {
      'docs/project-notes.md': 'Ours.',
    });
    expect(moves).toMatchObject(Array(2).fill({ name: 'project-notes-2', append: true }));
  });
});

describe('claire memory optimize', () => {
  it('gives commands that tell two sections of one name apart', async () => {
    const steps =
      '### Release\n' +
      '1. Run the next of the scripts that publish the packages to the registry.\n'.repeat(5);
    const commands = (await adviceOn(`# Shop\n## Web\n${steps}## App\n${steps}`)).flatMap(
      ({ command }) => command ?? [],
    );
    expect(commands).toEqual([
      'claire memory move Release --to skill --line 3 --file CLAUDE.md',
      'claire memory move Release --to skill --line 10 --name release-2 --file CLAUDE.md',
    ]);
  });

  it('follows imports, and prints the total', async () => {
    const files = { 'CLAUDE.md': '@docs/a.md\n', 'docs/a.md': 'Follow best practices.\r\n' };
    const { status, stdout } = await inProject(files, (layout) =>
      claireInProcess(layout, 'memory', 'optimize'),
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/docs\/a\.md: 1 line[^]*delete \(generic\)[^]*saves about \d+ of/);
  });

  it.each([
    [[], 'no CLAUDE.md'],
    [['gone.md'], 'does not exist'],
    [['src'], 'is a folder'],
  ])('refuses %j', async (names, cause) => {
    const { status, stderr } = await inProject(FILES, (layout) =>
      claireInProcess(layout, 'memory', 'optimize', ...names),
    );
    expect(status).toBe(2);
    expect(stderr).toContain(cause);
  });
});
