import { nodeAt, stringsOf } from '../../../syntax/tree.ts';
import type { Folder } from '../../../workspace/stack/folder.ts';
import { scalarAt, type Setting, type Topic, type Value } from './setting.ts';

const LINTERS: [name: string, topic: Topic, value: Value][] = [
  ['errcheck', 'checked-errors', true],
  ['goimports', 'sorted-imports', true],
  ['gci', 'sorted-imports', true],
  ['gofmt', 'formatted', 'gofmt'],
];

export function go(folder: Folder): Setting[] {
  if (!folder.has('go.mod')) return [];
  const settings: Setting[] = [
    { topic: 'indent', value: 'tab', file: 'go.mod', setting: 'gofmt indents with tabs' },
    {
      topic: 'no-unused-imports',
      value: true,
      file: 'go.mod',
      setting: 'the compiler refuses them',
    },
    {
      topic: 'no-unused-variables',
      value: true,
      file: 'go.mod',
      setting: 'the compiler refuses them',
    },
  ];
  const file = folder.first('.golangci.yml', '.golangci.yaml', '.golangci.toml', '.golangci.json');
  if (!file) return settings;
  const config = file.endsWith('.toml') ? folder.toml(file) : folder.yaml(file);
  const enabled = ['linters', 'formatters']
    .flatMap((group) => stringsOf(nodeAt(config, group, 'enable')))
    .map(({ value }) => value);
  for (const [name, topic, value] of LINTERS)
    if (enabled.includes(name)) settings.push({ topic, value, file, setting: `enable: ${name}` });
  const width =
    scalarAt(
      nodeAt(config, 'linters', 'settings') ?? nodeAt(config, 'linters-settings'),
      'lll',
      'line-length',
    ) ?? 120;
  if (enabled.includes('lll'))
    settings.push({
      topic: 'line-length',
      value: width,
      file,
      setting: `lll line-length: ${width}`,
    });
  return settings;
}
