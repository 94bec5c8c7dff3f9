// A line that only names dependencies, at the versions that the manifest gives.
import { entriesOf, nodeAt } from '../../../syntax/tree.ts';
import type { Folder } from '../../../workspace/stack/folder.ts';
import { dependenciesOf } from '../../../workspace/stack/python/dependencies.ts';
import { linesOf, type Adviser } from '../advice.ts';
import type { Project } from '../project.ts';
import { PACKAGE_ROLES } from '../wording/roles.ts';
import { plain, saysOnly } from '../wording/vocabulary.ts';

interface Declared {
  file: string;
  /** Empty where it is not known. */
  version: string;
}

const INVENTORY = /\b(?:dependenc|stack\b|librar|packages\b|technolog|built with|frameworks?\b)/i;
const A_CHOICE =
  /\b(?:approved|allowed|banned|forbidden|avoid|not|don't|never|only|prefer\w*|deprecated|pinned|legacy|remov\w+)\b/i;

export const dependencyList: Adviser = ({ statements }, project) => {
  const declared = new Map<string, Declared>();
  for (const folder of project.folders.toReversed())
    for (const [name, file, version] of declaredIn(folder))
      declared.set(foldPackageName(name), { file: project.nameOf(folder, file), version });

  return statements.flatMap((statement) => {
    const { form, leadsIn, text, context } = statement;
    const isListed =
      (form === 'bullet' || form === 'row') && context.some((above) => INVENTORY.test(above));
    if (!isListed || leadsIn || context.some((above) => A_CHOICE.test(above))) return [];
    const file = manifestThatSays(text, declared);
    if (file === undefined) return [];
    return {
      ...linesOf(statement),
      kind: 'discoverable',
      action: 'delete',
      message: `${file} already lists this.`,
      evidence: [{ file }],
    };
  });
};

export function isDependency(name: string, { folders }: Project): boolean {
  return folders
    .flatMap(declaredIn)
    .some(([declared]) => foldPackageName(declared) === foldPackageName(name));
}

function manifestThatSays(text: string, declared: Map<string, Declared>): string | undefined {
  const words =
    plain(text)
      .replace(/(?<=\w)@(?=[\d^~])/g, ' ')
      .match(/[@\p{L}\p{N}][\p{L}\p{N}./_-]*/gu) ?? [];
  let named: Declared | undefined;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? '';
    const ofTwoWords = declared.get(foldPackageName(words.slice(index, index + 2).join('')));
    const dependency = ofTwoWords ?? declared.get(foldPackageName(word));
    const version = /^v?(\d+(?:\.\d+)*)(?:\.x)?\.?$/.exec(word)?.[1];
    if (ofTwoWords) index++;
    if (dependency) named = dependency;
    else if (
      version
        ? !`${named?.version ?? ''}.`.startsWith(`${version}.`)
        : !saysOnly(word, PACKAGE_ROLES)
    )
      return undefined;
  }
  return named?.file;
}

function declaredIn(folder: Folder): [name: string, file: string, version: string][] {
  const tables = [
    ...['dependencies', 'devDependencies'].map(
      (key) => ['package.json', nodeAt(folder.json('package.json'), key)] as const,
    ),
    ...['dependencies', 'dev-dependencies'].map(
      (key) => ['Cargo.toml', nodeAt(folder.toml('Cargo.toml'), key)] as const,
    ),
  ];
  const python = folder.first('pyproject.toml', 'requirements.txt', 'setup.py') ?? 'requirements';
  return [
    ...tables.flatMap(([file, table]) =>
      entriesOf(table).map(({ key, value }): [string, string, string] => [
        key,
        file,
        value.type === 'string' ? value.value.replace(/^\D+/, '') : '',
      ]),
    ),
    ...dependenciesOf(folder, folder.toml('pyproject.toml'))
      .filter(({ name }) => name !== '')
      .map(({ name }): [string, string, string] => [name, python, '']),
  ];
}

/** "Next.js" is `next`, and "Tailwind CSS" is `tailwindcss`. */
function foldPackageName(name: string): string {
  return name
    .toLowerCase()
    .replace(/\.js$/, '')
    .replace(/[@./_-]/g, '');
}
