import { describe, expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { claireInProcess } from '../support/in-process.ts';
import { BROKEN_SETTINGS } from '../support/samples.ts';

const skill = (name: string, description = `Formats ${name} reports. Use when one is due.`) =>
  `---\nname: ${name}\ndescription: ${description}\n---\n\nFormat the report.\n`;

function manyFiles(total: number, getEntry: (index: number) => [string, string]) {
  return Object.fromEntries(Array.from({ length: total }, (_, index) => getEntry(index)));
}

describe('one cause', () => {
  const MOVED = {
    'CLAUDE.md': ['cart', 'search', 'help']
      .map((name) => `- The ${name} texts go in \`src/words.ts\`.\n`)
      .join(''),
    'src/words/index.ts': 'export {};\n',
  };

  test('is one entry with its places in the terminal, and every finding in JSON', () =>
    inProject(MOVED, async (layout) => {
      const { stdout } = await claireInProcess(layout, 'audit', '--suggestions');
      expect(stdout.match(/ {2}memory-path-missing$/gm)).toHaveLength(1);
      expect(stdout.match(/CLAUDE\.md:\d/g)).toEqual(['CLAUDE.md:1', 'CLAUDE.md:2', 'CLAUDE.md:3']);
      const json = await claireInProcess(layout, 'audit', '--format', 'json');
      expect(json.stdout.match(/"memory-path-missing"/g)).toHaveLength(3);
    }));

  test('is one entry in check-docs, however each page spells the link', () =>
    inProject(
      {
        'docs/new/guide.md': '# Guide\n',
        'README.md': '# Shop\n\nRead [the guide](docs/guide.md).\n',
        ...manyFiles(30, (index) => [`docs/${index}.md`, '# Page\n\n[The guide](guide.md#top)\n']),
      },
      async (layout) => {
        const { stdout } = await claireInProcess(layout, 'check-docs');
        expect(stdout.match(/leads nowhere/g)).toHaveLength(1);
        expect(stdout).toContain('10 more, which --format json lists');
        expect(stdout).toContain('Found 31 errors');
      },
    ));
});

test('an invisible character is shown as an escape, and an emoji as it is', () =>
  inProject(
    { '.claude/settings.json': '{ "note": "👩‍💻",\u200b "model": "opus" }' },
    async (layout) => {
      const { stdout } = await claireInProcess(layout, 'audit');
      expect(stdout).toContain('"👩‍💻",\\u200b "model"');
    },
  ));

describe('a checklist of many components', () => {
  const files = {
    ...manyFiles(400, (index) => [
      `.claude/skills/skill-${index}/SKILL.md`,
      skill(index % 2 === 0 ? `skill-${index}` : `other-${index}`),
    ]),
    '.claude/settings.json': BROKEN_SETTINGS,
  };

  test('starts with the errors, counts the advice, and fits what Claude Code shows', () =>
    inProject(files, async (layout) => {
      const { stdout, status } = await claireInProcess(layout, 'audit', '--checklist');
      expect(stdout).toMatch(/^\.claude\/settings\.json:2:\d+ {2}error {2}json-syntax\n/);
      expect(stdout).toContain('skill-name-mismatch fails for 200 components');
      expect(stdout).toContain('.claude/skills/skill-1/SKILL.md: ');
      expect(stdout.match(/skill-triggers-few/g)).toHaveLength(1);
      expect(stdout).toContain('Checklists: 201 BLOCKED and 200 READY WITH WARNINGS.');
      expect(stdout.length).toBeLessThan(22_000);
      expect(status).toBe(1);
    }));

  test('has every table with --suggestions', () =>
    inProject(files, async (layout) => {
      const { stdout } = await claireInProcess(layout, 'audit', '--checklist', '--suggestions');
      expect(stdout.match(/\(skill\): /g)).toHaveLength(400);
    }));
});

test.for([
  ['notes', 'READY WITH WARNINGS', /^Failed checks: \d with a warning\.$/m],
  ['other', 'BLOCKED', /^Failed checks: 1 blocking and \d with a warning\.$/m],
] as const)('a skill named %s is %s, and the counts agree', ([name, status, counts]) =>
  inProject({ '.claude/skills/notes/SKILL.md': skill(name) }, async (layout) => {
    const { stdout } = await claireInProcess(layout, 'audit', '--checklist');
    expect(stdout).toContain(`Checklists: 1 ${status}.`);
    expect(stdout).toMatch(counts);
    expect(stdout).not.toContain('Found no');
  }),
);

describe('an audit that leaves a target unchecked', () => {
  const run = (format: string, ...targets: string[]) =>
    inProject({ 'app/CLAUDE.md': '# App\n', 'empty/notes.txt': '' }, async (layout) => {
      const { stdout } = await claireInProcess(layout, 'audit', ...targets, '--format', format);
      return stdout;
    });

  test.for(['text', 'markdown', 'github'])(
    'says so in %s, and never "no errors"',
    async (format) => {
      expect(await run(format, 'app')).toContain('no errors');
      const output = await run(format, 'app', 'empty');
      expect(output).toContain('This report is incomplete');
      expect(output).not.toContain('no errors');
    },
  );

  test('is an unsuccessful run in SARIF, and gives the reason in JSON', async () => {
    expect(await run('sarif', 'app')).toContain('"executionSuccessful": true');
    expect(await run('sarif', 'empty')).toContain('"executionSuccessful": false');
    expect(JSON.parse(await run('json', 'empty'))).toMatchObject({
      incomplete: expect.arrayContaining([
        expect.stringContaining('Nothing to examine'),
      ]) as unknown,
    });
  });
});

test('a password that is a common word is hidden on its own line alone', () =>
  inProject(
    {
      '.claude/settings.json': '{ "env": { "DB_PASSWORD": "builder" }, }',
      '.claude/commands/image.md':
        '---\ndescription: Builds an image\nagent: builder\n---\n\n```hcl\nssh_password = "builder"\n```\n',
    },
    async (layout) => {
      const { stdout } = await claireInProcess(layout, 'audit', '--suggestions');
      expect(stdout).toContain('| agent: builder\n');
      expect(stdout).toContain('"DB_PASSWORD": "*******"');
    },
  ));

test('a file past a limit makes the summary incomplete', () =>
  inProject({ 'CLAUDE.md': `${'> '.repeat(200)}deep\n` }, async (layout) => {
    const { stdout } = await claireInProcess(layout, 'audit');
    expect(stdout).toContain('not everything could be checked. Found 1 warning.');
  }));

test('a hook script that does not parse makes the summary incomplete', () => {
  const hook = { type: 'command', command: 'python3 "$CLAUDE_PROJECT_DIR/guard.py"' };
  const settings = JSON.stringify({ hooks: { PreToolUse: [{ hooks: [hook] }] } });
  return inProject(
    { '.claude/settings.json': settings, 'guard.py': 'if True\n' },
    async (layout) => {
      expect((await claireInProcess(layout, 'audit')).stdout).toContain(
        'This report is incomplete',
      );
    },
  );
});

test('a skill that is linked in from outside is not called ready', () =>
  inProject(
    { '~/notes/SKILL.md': skill('notes'), '.claude/skills/notes': { link: '../../../home/notes' } },
    async (layout) => {
      expect((await claireInProcess(layout, 'audit')).stdout).toContain('Found no errors');
      const { stdout, status } = await claireInProcess(layout, 'audit', '--checklist', '--strict');
      expect(stdout).toContain('This was not checked');
      expect(status).toBe(1);
    },
  ));
