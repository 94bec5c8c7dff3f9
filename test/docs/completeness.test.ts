import { expect, test } from 'vitest';
import { findingsIn, type Files } from './support.ts';

const THREE = '# Tool\n## Install\n## Usage\n## FAQ\n';

test.each<[string, Files, string | undefined]>([
  ['bare', { 'README.md': '# Tool\n' }, 'installation, usage, troubleshooting or contributing'],
  ['three sections', { 'README.md': THREE }, 'contributing'],
  ['a CONTRIBUTING.md', { 'README.md': THREE, '.github/CONTRIBUTING.md': 'Hi' }, undefined],
  ['a linked page', { 'README.md': `${THREE}[Join us](docs/contributing.md)` }, undefined],
  ['a heading in HTML', { 'README.md': `${THREE}<h2>Contributing</h2>` }, undefined],
  ['a command', { 'README.md': '```sh\npip install a\n```\n## Usage\n## Help\n' }, 'contributing'],
  ['the README of a part', { 'src/README.md': '# Part\n' }, undefined],
  ['another script', { 'README.md': '# 工具\n## 安装\n' }, undefined],
])('%s', async (_, files, missing) => {
  const findings = await findingsIn(files, 'doc-readme-incomplete');
  expect(findings.map(({ message }) => / on (.+?)\./.exec(message)?.[1])).toEqual(
    missing ? [missing] : [],
  );
});
