// The tools that can be called without a script. Only a dependency counts: `npx` would fetch any other.
import { entriesOf, nodeAt, stringAt, type DataNode } from '../../../syntax/tree.ts';
import type { Folder } from '../folder.ts';
import { withExtensions, type Commands, type Task } from '../stack.ts';

export const CODE = withExtensions('ts tsx js jsx [cm][jt]s');

export interface NodeTool {
  dependency: string;
  /** A sign that the project has set the tool up, where it needs that. */
  isSetUp?: (folder: Folder, manifest: DataNode | undefined) => boolean;
  project: Commands;
  file?: Commands;
  /** What the one-file forms understand. Without it, `CODE`. */
  files?: string[];
}

/** For each task, the first tool that the project has is taken. */
const TOOLS: NodeTool[] = [
  { dependency: 'vue-tsc', isSetUp: isOneProgram, project: { typecheck: 'vue-tsc --noEmit' } },
  { dependency: 'svelte-check', project: { typecheck: 'svelte-check' } },
  { dependency: 'typescript', isSetUp: isOneProgram, project: { typecheck: 'tsc --noEmit' } },
  {
    dependency: 'eslint',
    isSetUp: (folder, manifest) =>
      folder.filesLike(/^(?:eslint\.config\.|\.eslintrc)/).length > 0 ||
      nodeAt(manifest, 'eslintConfig') !== undefined,
    project: { lint: 'eslint .' },
    file: { lint: 'eslint {file}' },
  },
  {
    dependency: 'prettier',
    // Beside Biome, Prettier is often there only for a tool that needs it.
    isSetUp: (folder) =>
      !folder.has('biome.json', 'biome.jsonc') ||
      folder.filesLike(/^(?:\.prettierrc|prettier\.config\.)/).length > 0,
    project: { format: 'prettier --write .' },
    file: { format: 'prettier --write {file}' },
    files: [...CODE, ...withExtensions('vue css scss')],
  },
  {
    dependency: '@biomejs/biome',
    project: { lint: 'biome lint .', format: 'biome format --write .' },
    file: {
      lint: 'biome lint --no-errors-on-unmatched {file}',
      format: 'biome format --write --no-errors-on-unmatched {file}',
    },
  },
  { dependency: 'oxlint', project: { lint: 'oxlint' }, file: { lint: 'oxlint {file}' } },
  {
    dependency: 'oxfmt',
    project: { format: 'oxfmt' },
    file: { format: 'oxfmt --no-error-on-unmatched-pattern {file}' },
  },
  {
    dependency: 'vitest',
    project: { test: 'vitest run --passWithNoTests' },
    file: { test: 'vitest related --run --passWithNoTests {file}' },
  },
  {
    dependency: 'jest',
    project: { test: 'jest --passWithNoTests' },
    file: { test: 'jest --passWithNoTests --findRelatedTests {file}' },
  },
];

export function toolsOf(folder: Folder, manifest: DataNode | undefined): NodeTool[] {
  const dependsOn = (name: string): boolean =>
    ['dependencies', 'devDependencies'].some((field) => stringAt(manifest, field, name));
  return TOOLS.filter(
    ({ dependency, isSetUp }) => dependsOn(dependency) && (isSetUp?.(folder, manifest) ?? true),
  );
}

export function toolFor(task: Task, tools: readonly NodeTool[]): NodeTool | undefined {
  return tools.find(({ project }) => project[task] !== undefined);
}

/** `--noEmit` does not follow references, and would pass without having checked them. */
function isOneProgram(folder: Folder): boolean {
  const config = entriesOf(folder.json('tsconfig.json')).map(({ key }) => key);
  return (
    folder.has('tsconfig.json') && !(config.includes('references') && config.includes('files'))
  );
}
