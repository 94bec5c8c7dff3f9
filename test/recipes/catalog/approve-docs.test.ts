import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withRecipes } from '../project.ts';

const DOCS = ['README', 'docs/my guide.md', 'docs/notes.txt', 'src/keyboard.rst'];
const OTHERS = [
  'src/main.ts',
  'dump.txt',
  '.env.md',
  'docs/secrets.md',
  'docs/api-keys.txt',
  'CLAUDE.local.md',
  'scratch/plan.md',
];
const LINKS = {
  'docs/out.md': { link: '../../home/diary.md' },
  'docs/in.md': { link: '../dump.txt' },
};
const FILES = {
  ...Object.fromEntries([...DOCS, ...OTHERS, '~/diary.md'].map((name) => [name, 'text'])),
  ...LINKS,
  '.gitignore': 'scratch/\n',
};

test('approves the docs in the project, and nothing else', () =>
  withRecipes(FILES, ({ add, project }) => {
    add('approve-docs');
    const isApproved = (name: string) =>
      execFileSync(process.execPath, [join(project, '.claude/hooks/approve-docs.mjs')], {
        input: JSON.stringify({
          tool_name: 'Read',
          tool_input: { file_path: `${project}/${name}` },
        }),
        env: { PATH: process.env.PATH, CLAUDE_PROJECT_DIR: project },
      }).includes('"allow"');
    const asked = [...DOCS, ...OTHERS, ...Object.keys(LINKS), '../home/diary.md', 'missing.md'];
    expect(asked.filter(isApproved)).toEqual(DOCS);
  }));
