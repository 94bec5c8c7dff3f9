import { pathMatcher } from '../../../workspace/path-patterns.ts';
import type { Folder } from '../../../workspace/stack/folder.ts';
import { iniSections } from './config-text.ts';
import { settingsFrom, type Language, type Option, type Setting } from './setting.ts';
import { join } from 'node:path';

const FILE = '.editorconfig';

const OPTIONS: Option[] = [
  ['indent_style', 'indent'],
  ['indent_size', 'indent-width'],
  ['max_line_length', 'line-length'],
  ['end_of_line', 'line-end'],
  ['insert_final_newline', 'final-newline'],
  ['trim_trailing_whitespace', 'trimmed'],
];

const SAMPLES: [Language, string][] = [
  ['js', 'a.ts'],
  ['js', 'a.js'],
  ['python', 'a.py'],
  ['rust', 'a.rs'],
  ['go', 'a.go'],
  ['ruby', 'a.rb'],
];

export function editorconfig(folder: Folder): Setting[] {
  return [...iniSections(folder.text(FILE))].flatMap(([pattern, values]) => {
    const settings = settingsFrom(FILE, OPTIONS, (key) => values.get(key))
      .filter(({ value }) => value !== 'unset' && value !== 'off')
      .map((found) => ({ ...found, setting: `[${pattern}] ${found.setting}` }));
    if (pattern === '*') return settings;
    const matches = pathMatcher(folder.path, [pattern]);
    return SAMPLES.filter(([, name]) => matches(join(folder.path, name))).flatMap(([language]) =>
      settings.map((setting) => ({ ...setting, language })),
    );
  });
}
