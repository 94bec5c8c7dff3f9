import type { Options } from '../../../syntax/invocations/options.ts';
import type { Ecosystem } from '../../../workspace/roles/ecosystem.ts';

/** The tests that a command asks for, in its own words. With none of the lists, all in `folder`. */
export interface Selection {
  folder: string;
  /** Undefined where any test may be meant, as by `make test`. */
  ecosystem: Ecosystem | undefined;
  /** Members of a workspace, by name or by folder. */
  packages?: string[];
  /** Files, folders, globs or pieces of a path. */
  targets?: string[];
  /** Patterns for the names of single tests. */
  names?: string[];
}

/** The values of the options in a list such as `-t --grep`. */
export function valuesOf(options: Options, names = ''): string[] {
  return options.values(...names.split(' ')).map(({ text }) => text);
}

export function operandsOf({ operands }: Options): string[] {
  return operands.map(({ text }) => text);
}
