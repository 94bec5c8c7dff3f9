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
