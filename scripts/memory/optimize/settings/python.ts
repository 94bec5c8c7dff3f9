import { nodeAt, stringsOf } from '../../../syntax/tree.ts';
import type { Folder } from '../../../workspace/stack/folder.ts';
import { iniSections } from './config-text.ts';
import {
  scalarAt,
  settingsFrom,
  valuesIn,
  type Option,
  type Setting,
  type Topic,
} from './setting.ts';

const PYPROJECT = 'pyproject.toml';

const RUFF_FORMAT: Option[] = [
  ['line-length', 'line-length', 88],
  ['indent-width', 'indent-width', 4],
  ['format.indent-style', 'indent', 'space'],
  ['format.quote-style', 'quotes', 'double'],
];

const RUFF_RULES: [code: string, topic: Topic][] = [
  ['F401', 'no-unused-imports'],
  ['F841', 'no-unused-variables'],
  ['F403', 'no-star-imports'],
  ['E722', 'no-bare-except'],
  ['I001', 'sorted-imports'],
  ['T201', 'no-print'],
  ['B006', 'no-mutable-defaults'],
  ['UP032', 'interpolation'],
  ['ANN001', 'type-hints'],
  ['D103', 'docstrings'],
  ['E101', 'pep8'],
  ['N801', 'class-names'],
  ['N802', 'function-names'],
  ['UP007', 'union-syntax'],
  ['UP006', 'builtin-generics'],
  ['W291', 'trimmed'],
];

const RUFF_DEFAULT_SELECTION = ['E4', 'E7', 'E9', 'F'];

export function ruff(folder: Folder): Setting[] {
  const file = folder.first('.ruff.toml', 'ruff.toml') ?? PYPROJECT;
  const config = file === PYPROJECT ? nodeAt(folder.toml(file), 'tool', 'ruff') : folder.toml(file);
  // What it extends could undo any default.
  if (!config || nodeAt(config, 'extend')) return [];
  const list = (key: string): string[] =>
    stringsOf(nodeAt(config, 'lint', key) ?? nodeAt(config, key)).map(({ value }) => value);
  const hasSelection = (nodeAt(config, 'lint', 'select') ?? nodeAt(config, 'select')) !== undefined;
  const selected = [
    ...(hasSelection ? list('select') : RUFF_DEFAULT_SELECTION),
    ...list('extend-select'),
  ];
  const ignored = [...list('ignore'), ...list('extend-ignore')];
  const rules = RUFF_RULES.flatMap(([code, topic]) => {
    const covers = (prefix: string): boolean =>
      prefix === 'ALL' || (code.startsWith(prefix) && /\d/.test(code.slice(0, prefix.length + 1)));
    const selector = selected.find(covers);
    return selector && !ignored.some(covers)
      ? { topic, value: true, file, setting: `ruff selects ${selector}` }
      : [];
  });
  const leavesFormatToBlack = nodeAt(folder.toml(PYPROJECT), 'tool', 'black') !== undefined;
  const format = settingsFrom(file, leavesFormatToBlack ? [] : RUFF_FORMAT, valuesIn(config));
  return [...format.map((found) => ({ ...found, setting: `ruff ${found.setting}` })), ...rules];
}

export function black(folder: Folder): Setting[] {
  const config = nodeAt(folder.toml(PYPROJECT), 'tool', 'black');
  if (!config) return [];
  const always = (topic: Topic, value: Setting['value']): Setting => ({
    topic,
    value,
    file: PYPROJECT,
    setting: '[tool.black]',
  });
  return [
    ...settingsFrom(PYPROJECT, [['line-length', 'line-length', 88]], valuesIn(config)),
    ...(scalarAt(config, 'skip-string-normalization') ? [] : [always('quotes', 'double')]),
    always('indent', 'space'),
    always('indent-width', 4),
    always('trailing-commas', true),
    always('formatted', 'black'),
  ];
}

export function mypy(folder: Folder): Setting[] {
  const file = folder.first('mypy.ini', '.mypy.ini') ?? PYPROJECT;
  const section = iniSections(folder.text(file)).get('mypy');
  const valueOf =
    file === PYPROJECT
      ? valuesIn(nodeAt(folder.toml(file), 'tool', 'mypy'))
      : (key: string) => section?.get(key);
  const hints = settingsFrom(
    file,
    [
      ['disallow_untyped_defs', 'type-hints'],
      ['strict', 'type-hints'],
    ],
    valueOf,
  );
  return [...hints.slice(0, 1), ...settingsFrom(file, [['strict', 'strict']], valueOf)];
}

export function flake8(folder: Folder): Setting[] {
  return ['.flake8', 'setup.cfg', 'tox.ini'].flatMap((file) => {
    const section = iniSections(folder.text(file)).get('flake8');
    return settingsFrom(file, [['max-line-length', 'line-length']], (key) => section?.get(key));
  });
}
