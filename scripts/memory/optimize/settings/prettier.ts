import { itemsOf, nodeAt, plainValue, stringsOf, type DataNode } from '../../../syntax/tree.ts';
import type { Folder } from '../../../workspace/stack/folder.ts';
import { withoutComments, withoutScopedObjects } from './config-text.ts';
import {
  literal,
  settingsFrom,
  tabsIfTrue,
  valuesIn,
  withoutDefault,
  type Option,
  type Setting,
} from './setting.ts';

/** Where the configuration is silent on these, Prettier asks .editorconfig. */
const LAYOUT: Option[] = [
  ['useTabs', 'indent', false, tabsIfTrue],
  ['tabWidth', 'indent-width', 2],
  ['printWidth', 'line-length', 80],
  ['endOfLine', 'line-end', 'lf'],
];

const STYLE: Option[] = [
  ['singleQuote', 'quotes', false, (value) => (value ? 'single' : 'double')],
  ['semi', 'semicolons', true],
  // Its default changed between versions.
  ['trailingComma', 'trailing-commas', undefined, (value) => value !== 'none'],
  ['arrowParens', 'arrow-parens', 'always', (value) => value === 'always'],
  ['bracketSpacing', 'bracket-spacing', true],
];

export function prettier(folder: Folder): Setting[] {
  const inManifest = nodeAt(folder.json('package.json'), 'prettier');
  const file = inManifest
    ? 'package.json'
    : folder.filesLike(/^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+)$/)[0];
  if (file === undefined) return [];
  const options = [
    ...STYLE,
    ...(folder.has('.editorconfig') ? LAYOUT.map(withoutDefault) : LAYOUT),
  ];
  const settings = /\.[cm]?[jt]s$/.test(file)
    ? fromProgram(file, withoutComments(folder.text(file)), options)
    : fromData(
        file,
        inManifest ?? folder.json(file) ?? folder.toml(file) ?? folder.yaml(file),
        options,
      );
  if (settings.length === 0) return [];
  const always = (['final-newline', 'trimmed'] as const).map((topic) => ({
    topic,
    value: true,
    file,
    setting: 'Prettier always does',
  }));
  return [
    ...settings,
    ...always,
    { topic: 'formatted', value: 'prettier', file, setting: 'Prettier' },
  ];
}

function fromData(file: string, config: DataNode | undefined, options: Option[]): Setting[] {
  if (config?.type !== 'map') return [];
  const forCode = itemsOf(nodeAt(config, 'overrides')).filter((override) =>
    stringsOf(nodeAt(override, 'files')).some(({ value }) => /[jt]sx?\b|\*$/.test(value)),
  );
  const overridden = JSON.stringify(forCode.map(plainValue));
  return settingsFrom(
    file,
    options.filter(([key]) => !overridden.includes(`"${key}"`)),
    valuesIn(config),
  );
}

function fromProgram(file: string, program: string, options: Option[]): Setting[] {
  const text = withoutScopedObjects(program);
  const mayInherit = /\.\.\.|\brequire\(|\bimport (?!type)/.test(text);
  const known = options.map((option) =>
    mayInherit || text.includes(option[0]) ? withoutDefault(option) : option,
  );
  return settingsFrom(file, known, (key) => {
    const written = new RegExp(
      String.raw`\b${key}["']?: ?(?:["'](\w+)["']|(true|false|\d+)\b)`,
    ).exec(text);
    return written ? literal(written[1] ?? written[2] ?? '') : undefined;
  });
}
