import { shellQuote } from '../../../syntax/shell-quote.ts';
import { entriesOf, nodeAt, stringsOf, type DataNode } from '../../../syntax/tree.ts';
import type { Folder } from '../folder.ts';

export interface Dependency {
  name: string;
  /** What `uv run` needs to install it, for one that uv leaves out by default. */
  uvOption?: string;
}

/** Those that are installed by default come first. */
export function dependenciesOf(folder: Folder, pyproject: DataNode | undefined): Dependency[] {
  const poetry = nodeAt(pyproject, 'tool', 'poetry');
  const poetryTables = [poetry, ...entriesOf(nodeAt(poetry, 'group')).map(({ value }) => value)]
    .map((group) => nodeAt(group, 'dependencies'))
    .concat(nodeAt(poetry, 'dev-dependencies'));
  const usual = [
    ...listed(nodeAt(pyproject, 'project', 'dependencies')),
    ...listed(nodeAt(pyproject, 'dependency-groups', 'dev')),
    ...listed(nodeAt(pyproject, 'tool', 'uv', 'dev-dependencies')),
    ...poetryTables.flatMap(entriesOf).map(({ key }) => key),
  ];
  const required = [
    ...requirementFiles(folder).flatMap((name) => folder.text(name).split('\n')),
    // setup.py is a program, in which any string may be a requirement.
    ...(folder.text('setup.py').match(/(?<=["'])[\w.-]+(?=["'<>=~[;])/g) ?? []),
  ];
  return [
    ...usual.map((requirement) => ({ name: nameOf(requirement) })),
    ...optional(nodeAt(pyproject, 'dependency-groups'), '--group'),
    ...optional(nodeAt(pyproject, 'project', 'optional-dependencies'), '--extra'),
    ...required.map((requirement) => ({ name: nameOf(requirement) })),
  ];
}

export function requirementFiles(folder: Folder): string[] {
  const inFolder = folder.at('requirements').filesLike(/^\w[\w-]*\.txt$/);
  return [
    ...folder.filesLike(/^(?:\w+[-_])?requirements(?:[-_.]\w+)?\.txt$/),
    ...inFolder.map((name) => `requirements/${name}`),
  ];
}

function optional(groups: DataNode | undefined, option: string): Dependency[] {
  return entriesOf(groups).flatMap(({ key, value }) =>
    listed(value).map((requirement) => ({
      name: nameOf(requirement),
      uvOption: `${option} ${shellQuote(key)}`,
    })),
  );
}

function listed(list: DataNode | undefined): string[] {
  return stringsOf(list).map(({ value }) => value);
}

function nameOf(requirement: string): string {
  return /^\s*([\w.-]*)/.exec(requirement)?.[1]?.toLowerCase().replaceAll('_', '-') ?? '';
}
