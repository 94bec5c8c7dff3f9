// The entry points that a manifest names, traced back from the build's output to the sources.
import { basename, dirname, join, resolve } from 'node:path';
import { entriesOf, nodeAt, stringAt, stringsOf, type DataNode } from '../syntax/tree.ts';
import { expand, manifestAliases } from '../workspace/imports/node/aliases.ts';
import type { Disk } from '../workspace/disk.ts';
import { Folder } from '../workspace/stack/folder.ts';

const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;

export interface Declaration {
  kind: 'program' | 'library';
  /** Absolute. The first that exists is meant. */
  candidates: string[];
}

export function declarationsIn(manifest: string, disk: Disk): Declaration[] {
  const [name, home] = [basename(manifest), dirname(manifest)];
  const folder = new Folder(disk, home);
  if (name === 'package.json') return nodeDeclarations(folder.json(name), home);
  if (name === 'pyproject.toml') return pythonDeclarations(folder.toml(name), home);
  if (!name.endsWith('.gemspec')) return [];
  return [{ kind: 'library', candidates: [join(home, 'lib', name.replace(/gemspec$/, 'rb'))] }];
}

function nodeDeclarations(manifest: DataNode | undefined, home: string): Declaration[] {
  const inHome = (...ways: string[]): string[] => ways.map((way) => resolve(home, way));
  const mains = ['main', 'exports'].flatMap((field) =>
    expand(manifestAliases(nodeAt(manifest, field), home), '.'),
  );
  const bin = nodeAt(manifest, 'bin');
  const bins = [...stringsOf(bin).map(({ value }) => value), ...valuesOf(bin)];
  const started = (stringAt(manifest, 'scripts', 'start')?.value ?? '')
    .split(' ')
    .filter((word) => SCRIPT_FILE.test(word));
  const customary = inHome('src/main', 'src/index', 'src/server', 'index', 'server');
  const isImported = mains.length > 0 || nodeAt(manifest, 'exports') !== undefined;
  return [
    isImported
      ? { kind: 'library', candidates: [...mains, ...inHome('src/index')] }
      : { kind: 'program', candidates: [...customary, ...inHome('app/layout', 'src/app/layout')] },
    ...[...bins, ...started].map((way): Declaration => ({
      kind: 'program',
      candidates: inHome(way),
    })),
  ];
}

function pythonDeclarations(manifest: DataNode | undefined, home: string): Declaration[] {
  const declare = (kind: Declaration['kind'], module: string): Declaration => ({
    kind,
    candidates: ['src', '.'].flatMap((base) =>
      ['.py', '/__init__.py'].map((end) => join(home, base, module.replaceAll('.', '/') + end)),
    ),
  });
  return [nodeAt(manifest, 'project'), nodeAt(manifest, 'tool', 'poetry')].flatMap((table) => [
    ...stringsOf(nodeAt(table, 'name')).map(({ value }) =>
      declare('library', value.toLowerCase().replaceAll('-', '_')),
    ),
    ...valuesOf(nodeAt(table, 'scripts')).map((call) =>
      declare('program', call.replace(/:.*/, '')),
    ),
  ]);
}

function valuesOf(table: DataNode | undefined): string[] {
  return entriesOf(table).flatMap(({ value }) => (value.type === 'string' ? value.value : []));
}
