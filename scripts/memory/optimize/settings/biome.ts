import type { Folder } from '../../../workspace/stack/folder.ts';
import {
  settingsFrom,
  valuesIn,
  withoutDefault,
  type Option,
  type Setting,
  type Topic,
} from './setting.ts';
import { nodeAt } from '../../../syntax/tree.ts';

const FORMAT: Option[] = [
  ['indentStyle', 'indent', 'tab'],
  ['indentWidth', 'indent-width', 2],
  ['lineWidth', 'line-length', 80],
  ['lineEnding', 'line-end', 'lf'],
  ['quoteStyle', 'quotes', 'double'],
  ['semicolons', 'semicolons', 'always', (value) => value === 'always'],
  ['trailingCommas', 'trailing-commas', 'all', (value) => value !== 'none'],
  ['arrowParentheses', 'arrow-parens', 'always', (value) => value === 'always'],
];

const RULES: [rule: string, topic: Topic][] = [
  ['suspicious.noExplicitAny', 'no-any'],
  ['suspicious.noDoubleEquals', 'strict-equality'],
  ['suspicious.noConsole', 'no-console'],
  ['suspicious.noConsoleLog', 'no-console'],
  ['suspicious.noDebugger', 'no-debugger'],
  ['suspicious.noVar', 'no-var'],
  ['style.noVar', 'no-var'],
  ['style.useConst', 'const'],
  ['style.useTemplate', 'interpolation'],
  ['style.useImportType', 'type-imports'],
  ['style.noNonNullAssertion', 'no-non-null'],
  ['correctness.noUnusedVariables', 'no-unused-variables'],
  ['correctness.noUnusedImports', 'no-unused-imports'],
];

export function biome(folder: Folder): Setting[] {
  const file = folder.first('biome.json', 'biome.jsonc');
  const config = file && folder.json(file);
  if (!config) return [];
  const at = valuesIn(config);
  const formatter = (key: string): ReturnType<typeof at> =>
    at(`javascript.formatter.${key}`) ?? at(`formatter.${key}`);
  const mayInherit = nodeAt(config, 'extends') !== undefined || folder.has('.editorconfig');
  const format =
    formatter('enabled') === false ? [] : mayInherit ? FORMAT.map(withoutDefault) : FORMAT;
  const rules = at('linter.enabled') === false ? [] : RULES;
  return [
    ...settingsFrom(file, format, formatter),
    ...settingsFrom(
      file,
      rules.map(([rule, topic]) => [rule, topic, undefined, (level) => level === 'error']),
      (rule) => {
        const level = at(`linter.rules.${rule}`) ?? at(`linter.rules.${rule}.level`);
        return level === 'error' || level === 'off' ? level : undefined;
      },
    ),
    ...settingsFrom(file, [['organizeImports.enabled', 'sorted-imports']], at),
  ];
}
