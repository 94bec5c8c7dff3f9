// Which paths can count as changed at all, whatever git says of them.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { userConfigFolder } from '../../../workspace/config/config-folder.ts';
import { realPath } from '../../../workspace/disk.ts';
import { stateFolder } from '../../../workspace/state/state-folder.ts';

// prettier-ignore
const TOOL_FOLDERS = new Set([
  '.git', '.hg', '.jj', '.svn', '.cache',
  'node_modules', 'bower_components', '.pnpm-store', '.yarn', '.next', '.nuxt', '.svelte-kit',
  '.angular', '.turbo', '.parcel-cache', '.nyc_output',
  '__pycache__', 'site-packages', '.venv', 'venv', '.tox', '.nox', '.eggs', '.mypy_cache',
  '.pytest_cache', '.ruff_cache', '.hypothesis', '.ipynb_checkpoints', 'htmlcov',
  '.gradle', '.bundle', '.terraform', '.dart_tool',
]);

const PYTHON = ['pyproject.toml', 'setup.py'];

/** These names may be source too. They are a tool's where one of its files lies beside them. */
const OUTPUT_FOLDERS = new Map([
  ['target', ['Cargo.toml', 'pom.xml', 'build.sbt', '.claude', '.git']],
  ['build', ['build.gradle', 'build.gradle.kts', 'CMakeLists.txt', ...PYTHON]],
  ['dist', ['package.json', ...PYTHON]],
  ['coverage', ['package.json', 'Gemfile']],
  ['vendor', ['go.mod', 'Gemfile', 'composer.json', 'Cargo.toml']],
  ['env', ['env/pyvenv.cfg']],
]);

/** Claude Code writes `settings.local.json` itself, when the user approves a command for good. */
const TOOL_FILE =
  /(^|[\\/])(\.git|\.DS_Store|\.coverage|\.eslintcache|\.claude[\\/]settings\.local\.json)$|\.(pyc|swp|tsbuildinfo)$/;

/** Takes absolute paths under `root`, with their links resolved. */
export class Scope {
  readonly root: string;
  readonly #folders: Map<string, boolean>;

  constructor(root: string) {
    this.root = root;
    const leftOut = [join(root, '.claude', 'worktrees'), userConfigFolder(), stateFolder('')];
    this.#folders = new Map(leftOut.map((folder) => [realPath(folder) ?? folder, false]));
    this.#folders.set(root, true);
  }

  hasFile(path: string): boolean {
    return !TOOL_FILE.test(path) && this.hasFolder(dirname(path));
  }

  hasFolder(folder: string): boolean {
    const known = this.#folders.get(folder);
    if (known !== undefined) return known;
    const parent = dirname(folder);
    const isIn = parent !== folder && this.hasFolder(parent) && !belongsToTool(folder);
    this.#folders.set(folder, isIn);
    return isIn;
  }
}

function belongsToTool(folder: string): boolean {
  const name = basename(folder);
  if (TOOL_FOLDERS.has(name) || name.endsWith('.egg-info')) return true;
  return OUTPUT_FOLDERS.get(name)?.some((sign) => existsSync(join(dirname(folder), sign))) ?? false;
}
