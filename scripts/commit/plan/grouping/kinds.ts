// Which kind of commit a change belongs in, when nothing ties it to another.
import { posix } from 'node:path';
import { roleByPath } from '../../../workspace/roles/by-path.ts';
import { ecosystemOf } from '../../../workspace/roles/ecosystem.ts';
import { SUBMODULE_MODE, type Change } from '../changes/change.ts';
import type { GroupKind } from '../plan.ts';
import { isWhitespaceOnly } from './whitespace.ts';

export const DEPENDENCY_FILES: { manifest: RegExp; lockfile: RegExp }[] = [
  {
    manifest: /^(package\.json|pnpm-workspace\.yaml)$/,
    lockfile: /^(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/,
  },
  {
    manifest: /^(pyproject\.toml|setup\.(py|cfg)|Pipfile|requirements.*\.(in|txt))$/,
    lockfile: /^(uv|poetry|pdm|Pipfile)\.lock$/,
  },
  { manifest: /^Cargo\.toml$/, lockfile: /^Cargo\.lock$/ },
  { manifest: /^go\.(mod|work)$/, lockfile: /^go(\.work)?\.sum$/ },
  { manifest: /^Gemfile$|\.gemspec$/, lockfile: /^Gemfile\.lock$/ },
  {
    manifest: /^(pom\.xml|build\.gradle(\.kts)?|libs\.versions\.toml)$/,
    lockfile: /^gradle\.lockfile$/,
  },
  { manifest: /^composer\.json$/, lockfile: /^composer\.lock$/ },
  { manifest: /^pubspec\.yaml$/, lockfile: /^pubspec\.lock$/ },
  { manifest: /^mix\.exs$/, lockfile: /^mix\.lock$/ },
  { manifest: /^flake\.nix$/, lockfile: /^flake\.lock$/ },
];

const CI =
  /^\.(github\/(workflows\/|actions\/|dependabot\.)|circleci\/|buildkite\/|ci\/|gitlab-ci\.|travis\.)|^(Jenkinsfile|azure-pipelines\.|bitbucket-pipelines\.)/;
const BUILD =
  /^(Makefile|[Jj]ustfile|Rakefile|CMakeLists\.txt|build\.rs|tox\.ini|turbo\.json|nx\.json|\.(npmrc|nvmrc|dockerignore|gitattributes))$|^(Dockerfile|(docker-)?compose\.|[jt]sconfig\.)|\.(config\.[cm]?[jt]s|mk|cmake|gradle|bazel)$/;
/** Written by hand and run, though no language that claire knows more of. */
const SCRIPT = /\.(sh|bash|ps1|sql|css|scss|less|html|proto|graphql)$/;

export function kindOf(change: Change): GroupKind {
  const { path, before, after } = change;
  const name = posix.basename(path);
  const role = roleByPath(path);
  if (path === '.gitmodules' || (after ?? before)?.mode === SUBMODULE_MODE) return 'submodule';
  if (isWhitespaceOnly(change)) return 'whitespace';
  if (role === 'test' || role === 'test-support') return 'tests';
  const isDependencyFile = DEPENDENCY_FILES.some(
    ({ manifest, lockfile }) => manifest.test(name) || lockfile.test(name),
  );
  if (isDependencyFile || role === 'vendored') return 'dependencies';
  if (CI.test(path)) return 'ci';
  if (BUILD.test(name)) return 'build';
  if (role === 'doc' || /^docs?\//.test(path)) return 'docs';
  if (role === 'configuration') return /(^|\/)(tests?|__tests__)\//.test(path) ? 'tests' : 'other';
  return ecosystemOf(path) || SCRIPT.test(name) ? 'source' : 'other';
}
