import { nodeAt, plainValue } from '../../../syntax/tree.ts';
import type { Folder } from '../../../workspace/stack/folder.ts';
import { withoutComments, withoutScopedObjects } from './config-text.ts';
import type { Setting, Topic, Value } from './setting.ts';

/** For a rule with options: what the text after its severity asks for. */
type Rule = [name: string, topic: Topic, meaning?: (options: string) => Value | undefined];

const numberIn = (options: string): number | undefined =>
  Number(/^\W*(?:code\W+)?(\d+)/.exec(options)?.[1]) || undefined;

const RULES: Rule[] = [
  ['no-explicit-any', 'no-any'],
  ['no-non-null-assertion', 'no-non-null'],
  ['no-unused-vars', 'no-unused-variables'],
  ['no-unused-vars', 'no-unused-imports'],
  ['no-unused-imports', 'no-unused-imports'],
  ['prefer-const', 'const'],
  ['no-var', 'no-var'],
  ['eqeqeq', 'strict-equality'],
  ['no-console', 'no-console', (options) => !/["']log["']/.test(options)],
  ['no-debugger', 'no-debugger'],
  ['curly', 'curly', (options) => (options.includes('multi') ? undefined : true)],
  ['prefer-template', 'interpolation'],
  ['import/order', 'sorted-imports'],
  ['simple-import-sort/imports', 'sorted-imports'],
  ['consistent-type-imports', 'type-imports', (options) => !options.includes('no-type-imports')],
  ['explicit-function-return-type', 'return-types'],
  ['no-floating-promises', 'no-floating-promises'],
  ['quotes', 'quotes', (options) => /single|double|backtick/.exec(options)?.[0] ?? 'double'],
  ['semi', 'semicolons', (options) => !options.includes('never')],
  ['comma-dangle', 'trailing-commas', (options) => options.includes('always')],
  ['indent', 'indent', (options) => (options.includes('tab') ? 'tab' : 'space')],
  ['indent', 'indent-width', numberIn],
  ['max-len', 'line-length', numberIn],
];

const PRESETS: [preset: RegExp, rules: string[]][] = [
  [/eslint:recommended|\b(?:js|eslint)\.configs\.recommended/, ['no-unused-vars', 'no-debugger']],
  [
    /(?:@typescript-eslint\/|\bts(?:eslint)?\.configs\.)(?:recommended|strict)/i,
    ['no-explicit-any', 'no-unused-vars', 'prefer-const', 'no-var'],
  ],
];

export function eslint(folder: Folder): Setting[] {
  const file =
    folder.filesLike(/^eslint\.config\.[cm]?[jt]s$/)[0] ??
    folder.filesLike(/^\.eslintrc(?:\.\w+)?$/)[0] ??
    'package.json';
  const text = withoutScopedObjects(sourceOf(folder, file).replace(/\s+/g, ' '));
  return RULES.flatMap(([name, topic, meaning]) => {
    const pattern = String.raw`[{,] ?["']?((?:[@\w-]+/){0,2}${name})["']? ?: ?(?:\[ ?["']?(\w+)["']?([^\]]{0,300})|["']?(\w+))`;
    // A plugin's rule stands in for the built-in one of the same name, and later entries win.
    const entries = [...text.matchAll(new RegExp(pattern, 'g'))];
    const entry = entries.findLast(([, rule]) => rule?.startsWith('@')) ?? entries.at(-1);
    if (!entry) {
      const preset = PRESETS.map(
        ([written, rules]) => rules.includes(name) && written.exec(text)?.[0],
      ).find(Boolean);
      return preset ? { topic, value: true, file, setting: `${name}, from ${preset}` } : [];
    }
    const [, rule, listed, options = '', level = listed ?? ''] = entry;
    const setting = `${rule}: ${level}`;
    if (/^(?:off|0)$/.test(level))
      return meaning && topic !== 'no-console' ? [] : { topic, value: false, file, setting };
    // A warning fails nothing, so the instruction still has work to do.
    const value = /^(?:error|2)$/.test(level) ? (meaning ? meaning(options) : true) : undefined;
    return value === undefined
      ? []
      : { topic, value, file, setting: typeof value === 'boolean' ? setting : `${rule}: ${value}` };
  });
}

function sourceOf(folder: Folder, file: string): string {
  if (/\.[cm]?[jt]s$/.test(file)) return withoutComments(folder.text(file));
  const data =
    file === 'package.json'
      ? nodeAt(folder.json(file), 'eslintConfig')
      : (folder.json(file) ?? folder.yaml(file));
  return data ? JSON.stringify(plainValue(data)) : '';
}
