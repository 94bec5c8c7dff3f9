// What the project's formatters, linters and compilers decide. Nothing is executed to learn it.
import type { Folder } from '../../../workspace/stack/folder.ts';
import type { Project } from '../project.ts';
import { biome } from './biome.ts';
import { editorconfig } from './editorconfig.ts';
import { eslint } from './eslint.ts';
import { go } from './go.ts';
import { prettier } from './prettier.ts';
import { black, flake8, mypy, ruff } from './python.ts';
import { rubocop } from './rubocop.ts';
import { rust } from './rust.ts';
import type { Language, Reader, Setting } from './setting.ts';
import { tsconfig } from './tsconfig.ts';

const TOOLS: [language: Language, manifest: string, readers: Reader[]][] = [
  ['js', 'package.json', [prettier, biome, eslint, tsconfig]],
  ['python', 'pyproject.toml', [ruff, black, mypy, flake8]],
  ['rust', 'Cargo.toml', [rust]],
  ['go', 'go.mod', [go]],
  ['ruby', 'Gemfile', [rubocop]],
];

export function settingsOf(project: Project): Setting[] {
  const nearest = (read: Reader, folders: Folder[]): Setting[] =>
    folders
      .map((folder) =>
        read(folder).map((found) => ({ ...found, file: project.nameOf(folder, found.file) })),
      )
      .find((settings) => settings.length > 0) ?? [];
  const ofTools = TOOLS.flatMap(([language, manifest, readers]) => {
    const folders = [...project.folders, ...onlyPackage(project, manifest)];
    return readers
      .flatMap((read) => nearest(read, folders))
      .map((found) => ({ ...found, language }));
  });
  return [...ofTools, ...nearest(editorconfig, project.folders)];
}

/** A `frontend/` beside a `backend/` speaks for its language. One package of several does not. */
function onlyPackage({ folders: [home] }: Project, manifest: string): Folder[] {
  const packages = home?.has(manifest)
    ? []
    : (home?.subfolders() ?? []).filter((folder) => folder.has(manifest));
  return packages.length === 1 ? packages : [];
}
