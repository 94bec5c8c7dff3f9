import { expect, test } from 'vitest';
import { claire, inProject } from '../support/cli.ts';

const FILES = {
  'CLAUDE.md': 'API_KEY={{random:24}}\n',
  'src/deploy.sh': 'gh auth login ghp_{{random:36}}\n',
  'logo.png': '\0\0\0\x01\0\0\0',
};

test.for([
  [[], 0, 'CLAUDE.md:1:9  warning  credential-suspected'],
  [['--strict'], 1, 'Found no errors and 1 warning.'],
  [['src/deploy.sh', '--format', 'markdown'], 1, '# claire secrets scan'],
  [['src'], 1, 'Nothing to scan'],
  [['logo.png'], 2, 'logo.png was not scanned: it is not text.'],
  [['gone'], 2, 'gone does not exist.'],
] as const)('secrets scan %j exits with %i', async ([args, exitCode, text]) => {
  const { status, stdout, stderr } = await inProject(FILES, (layout) =>
    claire(layout, 'secrets', 'scan', ...args),
  );
  expect(stdout + stderr).toContain(text);
  expect(status).toBe(exitCode);
});
