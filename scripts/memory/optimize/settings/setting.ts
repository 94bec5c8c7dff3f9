import { nodeAt, type DataNode } from '../../../syntax/tree.ts';
import type { Folder } from '../../../workspace/stack/folder.ts';

export type Language = 'js' | 'python' | 'rust' | 'go' | 'ruby';

export type Topic =
  | 'indent'
  | 'indent-width'
  | 'line-length'
  | 'quotes'
  | 'semicolons'
  | 'trailing-commas'
  | 'line-end'
  | 'final-newline'
  | 'trimmed'
  | 'arrow-parens'
  | 'bracket-spacing'
  | 'strict'
  | 'null-checks'
  | 'no-any'
  | 'no-implicit-any'
  | 'no-non-null'
  | 'no-unused-variables'
  | 'no-unused-imports'
  | 'no-unused-parameters'
  | 'const'
  | 'no-var'
  | 'strict-equality'
  | 'no-console'
  | 'no-debugger'
  | 'curly'
  | 'interpolation'
  | 'sorted-imports'
  | 'type-imports'
  | 'return-types'
  | 'no-floating-promises'
  | 'type-hints'
  | 'docstrings'
  | 'no-bare-except'
  | 'no-star-imports'
  | 'no-print'
  | 'no-mutable-defaults'
  | 'pep8'
  | 'class-names'
  | 'function-names'
  | 'union-syntax'
  | 'builtin-generics'
  | 'checked-errors'
  | 'no-unwrap'
  | 'no-unsafe'
  | 'frozen-strings'
  | 'formatted';

export type Value = string | number | boolean;

/** One thing that a tool's configuration decides. */
export interface Setting {
  topic: Topic;
  value: Value;
  /** From the folder that was read. */
  file: string;
  /** As the user would look for it. */
  setting: string;
  /** Without one, it holds for every file. */
  language?: Language;
}

export type Reader = (folder: Folder) => Setting[];

/** An option of a tool, its default, and what a value of it means. */
export type Option = [
  key: string,
  topic: Topic,
  fallback?: Value,
  meaning?: (value: Value) => Value,
];

export function scalarAt(node: DataNode | undefined, ...path: string[]): Value | undefined {
  const found = nodeAt(node, ...path);
  return found && 'value' in found ? (found.value ?? undefined) : undefined;
}

export function settingsFrom(
  file: string,
  options: readonly Option[],
  valueOf: (key: string) => Value | undefined,
): Setting[] {
  return options.flatMap(([key, topic, fallback, meaning]) => {
    const written = valueOf(key);
    const value = written ?? fallback;
    if (value === undefined) return [];
    const setting = `${key}: ${value}${written === undefined ? ' by default' : ''}`;
    return { topic, value: meaning?.(value) ?? value, file, setting };
  });
}

/** For keys whose dots are steps into `node`. */
export function valuesIn(node: DataNode | undefined): (key: string) => Value | undefined {
  return (key) => scalarAt(node, ...key.split('.'));
}

export function withoutDefault([key, topic, , meaning]: Option): Option {
  return [key, topic, undefined, meaning];
}

export const tabsIfTrue = (value: Value): Value => (value === true ? 'tab' : 'space');

/** A value as a program or an INI file spells it. */
export function literal(text: string): Value {
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return /^\d+$/.test(text) ? Number(text) : text;
}
