// The files that declare a project's dependencies, and those that pin them.

/** By name. A change to a manifest explains one to the lockfile of its own row, and no other. */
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

const LOCKFILE =
  /(\.lockb?|\.lockfile|[.-]lock\.(json|yaml|hcl)|(^|\/)(go(\.work)?\.sum|npm-shrinkwrap\.json))$/;

/** Of any package manager, also one that the table lacks. The path is written with `/`. */
export function isLockfile(path: string): boolean {
  return LOCKFILE.test(path);
}
