// Which kind of commit a change belongs in, when nothing ties it to another.
import { posix } from 'node:path';
import { SUBMODULE_MODE } from '../../../workspace/git/modes.ts';
import { roleByPath } from '../../../workspace/roles/by-path.ts';
import { DEPENDENCY_FILES } from '../../../workspace/roles/dependency-files.ts';
import { ecosystemOf } from '../../../workspace/roles/ecosystem.ts';
import type { Change } from '../changes/change.ts';
import type { GroupKind } from '../plan.ts';
import { isWhitespaceOnly } from './whitespace.ts';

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
