// What `claire memory move` writes, as the real Claude Code takes it.
import { expect, test } from 'vitest';
import { runProbe } from '../support/claude.ts';
import { claire, inProject } from '../support/cli.ts';

const TEXTS = ['Indent with tabs', 'Count in whole cents', 'Tag with echo $1 first'];
const FILES = {
  'CLAUDE.md': `## Style\n${TEXTS[0]}\n## API\n${TEXTS[1]}\n## Releasing\n${TEXTS[2]}\n`,
  'src/api/price.ts': 'export {};\n',
};

test('a moved rule and skill leave the first request, and arrive when they are needed', () =>
  inProject(FILES, async (layout) => {
    claire(layout, 'memory', 'move', 'API', '--to', 'rule', '--paths', 'src/api/**', '--yes');
    claire(layout, 'memory', 'move', 'Releasing', '--to', 'skill', '--yes');
    const turns = [
      { tool: 'Read', input: { file_path: '{{project}}/src/api/price.ts' } },
      { tool: 'Skill', input: { skill: 'releasing', args: 'minor now' } },
    ];
    const { requests } = await runProbe({ turns, args: ['--allowedTools', 'Skill'] }, layout);
    const sent = requests.map((request) =>
      TEXTS.filter((text) => JSON.stringify(request).includes(text)),
    );
    expect(sent).toEqual([TEXTS.slice(0, 1), TEXTS.slice(0, 2), TEXTS]);
  }));
