// The versions that the manifests beside a page declare.
import { dirname, join } from 'node:path';
import { parseJson } from '../../syntax/json.ts';
import { spanAt, type Span } from '../../syntax/span.ts';
import { parseToml } from '../../syntax/toml.ts';
import { nodeAt, stringAt, type DataNode } from '../../syntax/tree.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import type { Page } from '../page.ts';
import { parseVersion, type Version } from './version.ts';

export interface Manifest {
  file: SourceFile;
  /** From the package's folder. */
  path: string;
  name: string;
  version: Version;
  span: Span | undefined;
}

interface Declared {
  name: string | undefined;
  version: string | undefined;
}

const READERS: Record<string, (text: string) => Declared | undefined> = {
  'package.json': fromJson,
  'pyproject.toml': (text) => {
    const root = parseToml(text);
    return fromTable(nodeAt(root, 'project') ?? nodeAt(root, 'tool', 'poetry'));
  },
  'Cargo.toml': (text) => fromTable(nodeAt(parseToml(text), 'package')),
  'setup.py': fromSetupCall,
  '.claude-plugin/plugin.json': fromJson,
};

/** Stands in until a release tool writes the real one. */
const UNSET_VERSION = /^0\.0\.0\b/;
/** What scaffolding writes, and a package that is never published keeps. */
const INITIAL = /^(1\.0\.0|0\.1\.0|0\.0\.1)$/;

/** A version that is computed or inherited is left out. */
export function manifestsBeside({ file: page, project }: Page): Manifest[] {
  return Object.entries(READERS).flatMap(([path, read]) => {
    const file = project.disk.text(join(dirname(page.path), path));
    const { name, version: written = '' } = (file && read(file.text)) ?? {};
    const version = UNSET_VERSION.test(written) ? undefined : parseVersion(written);
    if (!file || !name || !version) return [];
    return { file, path, name, version, span: spanOf(file.text, written) };
  });
}

/** Registries differ in scopes, case and separators. */
export function isSamePackage(a: Manifest, b: Manifest): boolean {
  const fold = (name: string): string => name.toLowerCase().replace(/^@[^/]*\/|[-_.]/g, '');
  return fold(a.name) === fold(b.name);
}

function fromTable(table: DataNode | undefined): Declared {
  return { name: stringAt(table, 'name')?.value, version: stringAt(table, 'version')?.value };
}

function fromJson(text: string): Declared | undefined {
  const { root } = parseJson(text);
  const declared = fromTable(root);
  const flag = nodeAt(root, 'private');
  const isPrivate = flag?.type === 'boolean' && flag.value;
  return isPrivate && INITIAL.test(declared.version ?? '') ? undefined : declared;
}

function fromSetupCall(text: string): Declared {
  const call = text.slice(text.lastIndexOf('setup(')).replace(/#.*/g, '');
  const argument = (key: string): string | undefined =>
    new RegExp(String.raw`\b${key} ?= ?["']([^"'\n]{1,100})["']\s{0,20}[,)]`).exec(call)?.[1];
  return { name: argument('name'), version: argument('version') };
}

/** The TOML parser gives no positions. */
function spanOf(text: string, written: string): Span | undefined {
  for (const { index, 0: lead } of text.matchAll(/(?<![\w-])version"? {0,20}[:=] {0,20}["']/g)) {
    const start = index + lead.length;
    if (text.startsWith(written, start)) return spanAt(start, written.length);
  }
  return undefined;
}
