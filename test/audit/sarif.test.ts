import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { claireInProcess } from '../support/in-process.ts';
import { BROKEN_SETTINGS } from '../support/samples.ts';

interface Log {
  runs: [{ artifacts: { location: object }[]; results: { message: { text: string } }[] }];
}

const FILES = {
  '~/.claude/claire.yaml': '"{0}": 1',
  'web/.claude/settings.json': BROKEN_SETTINGS,
  'web/README.md': '[Guide](missing.md)',
};

async function runIn(home: string, root: string, ...args: string[]) {
  const layout = { root, project: root, home, userFolder: join(home, '.claude') };
  const { stdout } = await claireInProcess(layout, ...args, '--format', 'sarif');
  return (JSON.parse(stdout) as Log).runs[0];
}

test.for([
  [['audit'], 'web/.claude/settings.json'],
  [['check-docs', 'README.md'], 'web/README.md'],
  [['secrets', 'scan', 'README.md'], 'web/README.md'],
] as const)("%j counts paths from the repository's top", ([args, uri]) =>
  inProject(FILES, async ({ root, home }) => {
    const { artifacts } = await runIn(home, join(root, 'web'), ...args);
    expect(artifacts).toContainEqual({ location: { uri, uriBaseId: 'SRCROOT' } });
  }),
);

test('a file outside has an absolute URI, and braces are no placeholder', () =>
  inProject(FILES, async ({ root, home }) => {
    const { artifacts, results } = await runIn(home, root, 'audit', '--user');
    const uri = pathToFileURL(join(home, '.claude/claire.yaml')).href;
    expect(artifacts).toContainEqual({ location: { uri } });
    expect(results.map(({ message }) => message.text).join()).toContain('"{{0}}"');
  }));
