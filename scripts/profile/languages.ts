import { extname } from 'node:path';
import type { ProjectFiles } from '../workspace/project/project-files.ts';
import type { FileRole } from '../workspace/roles/by-path.ts';
import { roleIn } from './roles.ts';
import { tally, type Tally } from './tally.ts';

const EXTENSIONS = {
  TypeScript: 'ts tsx mts cts',
  JavaScript: 'js jsx mjs cjs',
  Vue: 'vue',
  Svelte: 'svelte',
  Astro: 'astro',
  Python: 'py pyi',
  Go: 'go',
  Rust: 'rs',
  Ruby: 'rb',
  Java: 'java',
  Kotlin: 'kt',
  Scala: 'scala',
  Groovy: 'groovy',
  C: 'c',
  'C++': 'cc cpp cxx hpp',
  'C#': 'cs',
  Swift: 'swift',
  PHP: 'php',
  Elixir: 'ex exs',
  Dart: 'dart',
  Lua: 'lua',
  Zig: 'zig',
  Shell: 'sh bash zsh',
  PowerShell: 'ps1',
  SQL: 'sql',
  Terraform: 'tf',
};

const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([language, extensions]) =>
    extensions.split(' ').map((extension) => [`.${extension}`, language]),
  ),
);

/** Fixtures and examples may be in any language, and use any framework. */
const NOT_ITS_OWN: FileRole[] = ['vendored', 'generated', 'test-support', 'example'];

/** The code that makes up the project, with its tests and configuration. */
export function ownCode(project: ProjectFiles): string[] {
  return project
    .all()
    .filter(
      (path) => BY_EXTENSION.has(extname(path)) && !NOT_ITS_OWN.includes(roleIn(project, path)),
    );
}

export function languagesOf(code: readonly string[]): Tally[] {
  return tally(code.flatMap((path) => BY_EXTENSION.get(extname(path)) ?? []));
}
