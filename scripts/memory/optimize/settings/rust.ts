import { nodeAt } from '../../../syntax/tree.ts';
import type { Folder } from '../../../workspace/stack/folder.ts';
import {
  settingsFrom,
  tabsIfTrue,
  valuesIn,
  type Option,
  type Setting,
  type Value,
} from './setting.ts';

const FORMAT: Option[] = [
  ['max_width', 'line-length', 100],
  ['tab_spaces', 'indent-width', 4],
  ['hard_tabs', 'indent', false, tabsIfTrue],
];

const isDenied = (level: Value): boolean => level === 'deny' || level === 'forbid';

const LINTS: Option[] = [
  ['clippy.unwrap_used', 'no-unwrap', undefined, isDenied],
  ['rust.unsafe_code', 'no-unsafe', undefined, isDenied],
];

export function rust(folder: Folder): Setting[] {
  const file = folder.first('rustfmt.toml', '.rustfmt.toml');
  const format = file && folder.toml(file);
  const manifest = folder.toml('Cargo.toml');
  const lints = nodeAt(manifest, 'workspace', 'lints') ?? nodeAt(manifest, 'lints');
  return [
    ...(format ? settingsFrom(file, FORMAT, valuesIn(format)) : []),
    ...settingsFrom('Cargo.toml', LINTS, valuesIn(lints)).filter(({ value }) => value),
  ];
}
