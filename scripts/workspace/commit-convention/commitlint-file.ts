// Finds a repository's commitlint configuration and reads it as data. Nothing is executed.
import { extname, join } from 'node:path';
import { parseJson } from '../../syntax/json.ts';
import { nodeAt, plainValue, type DataNode } from '../../syntax/tree.ts';
import { parseYaml } from '../../syntax/yaml.ts';
import { Disk } from '../disk.ts';
import { COMPUTED, configInScript } from './commitlint-script.ts';

const SCRIPTS = ['.js', '.cjs', '.mjs', '.ts', '.cts', '.mts'];
const MANIFESTS = ['package.json', 'package.yaml'];

/** In the order in which commitlint tries them. */
const NAMES = [
  ...MANIFESTS,
  ...['', '.json', '.yaml', '.yml'].map((extension) => `.commitlintrc${extension}`),
  ...[SCRIPTS.slice(0, 3), SCRIPTS.slice(3)].flatMap((extensions) =>
    ['.commitlintrc', 'commitlint.config'].flatMap((stem) => extensions.map((end) => stem + end)),
  ),
];

export function findCommitlintConfig(root: string): { path: string; config: unknown } | undefined {
  const disk = new Disk(root);
  for (const name of NAMES) {
    const path = join(root, name);
    const text = disk.text(path)?.text;
    const config = text?.trim() ? configIn(name, text) : undefined;
    if (config !== undefined) return { path, config };
  }
  return undefined;
}

function configIn(name: string, text: string): unknown {
  if (SCRIPTS.includes(extname(name))) return configInScript(text);
  const root = treeOf(name, text);
  if (!MANIFESTS.includes(name)) return root ? plainValue(root) : COMPUTED;
  const section = nodeAt(root, 'commitlint');
  return section && plainValue(section);
}

function treeOf(name: string, text: string): DataNode | undefined {
  return extname(name) === '.json' ? parseJson(text).root : parseYaml(text).root;
}
