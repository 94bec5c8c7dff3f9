import { nodeAt } from '../../../syntax/tree.ts';
import type { Folder } from '../../../workspace/stack/folder.ts';
import { settingsFrom, valuesIn, withoutDefault, type Option, type Setting } from './setting.ts';

const FILE = '.rubocop.yml';

const OPTIONS: Option[] = [
  ['Layout/LineLength.Max', 'line-length', 120],
  ['Layout/IndentationWidth.Width', 'indent-width', 2],
  [
    'Layout/IndentationStyle.EnforcedStyle',
    'indent',
    'spaces',
    (value) => (value === 'tabs' ? 'tab' : 'space'),
  ],
  [
    'Style/StringLiterals.EnforcedStyle',
    'quotes',
    'single_quotes',
    (value) => String(value).replace('_quotes', ''),
  ],
  [
    'Style/FrozenStringLiteralComment.EnforcedStyle',
    'frozen-strings',
    'always',
    (value) => value !== 'never',
  ],
];

export function rubocop(folder: Folder): Setting[] {
  const config = folder.has(FILE) ? folder.yaml(FILE) : undefined;
  if (!config) return [];
  const at = valuesIn(config);
  const hasOtherDefaults =
    nodeAt(config, 'inherit_from') ??
    nodeAt(config, 'inherit_gem') ??
    at('AllCops.DisabledByDefault');
  const enabled = OPTIONS.filter(([key]) => at(key.replace(/\.\w+$/, '.Enabled')) !== false);
  return settingsFrom(FILE, hasOtherDefaults ? enabled.map(withoutDefault) : enabled, at);
}
