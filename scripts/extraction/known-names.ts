// The variable names that a project has already.
import { entriesOf, nodeAt, plainValue } from '../syntax/tree.ts';
import type { Setup } from '../workspace/discovery/setup.ts';
import type { EnvFile } from './env-file.ts';
import { variablesIn } from './env-syntax.ts';

export interface KnownNames {
  /** With the value that each has; undefined where it comes from outside the project. */
  held: [name: string, value: string | undefined][];
  /** Named by an example, or still without a value. */
  offered: string[];
}

const ENV_FILE = /^\.env(?:\.|rc$|$)|\.env$|^env\.(?:example|sample)$/;
const EXAMPLE = /example|sample|template|dist/;

export function knownNames(
  { disk, root, componentFolder, settings, mcpFiles }: Setup,
  envFile: EnvFile,
): KnownNames {
  const files = [root, componentFolder]
    .flatMap((folder) => disk.list(folder))
    .filter(({ name, path }) => ENV_FILE.test(name) && path !== envFile.path)
    .map(({ name, path }) => ({ name, variables: [...variablesIn(disk.text(path)?.text ?? '')] }));
  const inExamples = files
    .filter(({ name }) => EXAMPLE.test(name))
    .flatMap(({ variables }) => variables);
  const inUse = files
    .filter(({ name }) => !EXAMPLE.test(name))
    .flatMap(({ variables }) => variables);
  const written = [...envFile.variables, ...inUse];

  const inSettings = settings
    .flatMap((file) => entriesOf(nodeAt(file.root, 'env')))
    .map(({ key, value }): [string, string] => [key, String(plainValue(value))]);
  const valued = [...written, ...inSettings].filter(([, value]) => value !== '');
  const fromOutside = [...mcpFiles, ...settings]
    .flatMap(({ file }) => [...file.text.matchAll(/\$\{?([A-Z]\w*)\b(?!:-)/g)])
    .map(([, name = '']): [string, undefined] => [name, undefined])
    .filter(([name]) => !valued.some(([other]) => other === name));
  return {
    held: [...valued, ...fromOutside],
    offered: [...inExamples, ...written.filter(([, value]) => value === '')].map(([name]) => name),
  };
}
