// Permission rules for a project's stacks. Each template holds all that the one before it does.
import type { PermissionEffect } from '../host/permission-coverage.ts';
import { TASKS, type Language, type Manager, type Stack } from '../workspace/stack/stack.ts';
import { CHECK_TASKS, ENV_FILES } from './proposal.ts';

export const TEMPLATES = ['minimal', 'standard', 'advanced'] as const;
export type Template = (typeof TEMPLATES)[number];

export type Permissions = Record<PermissionEffect, string[]>;

const KEY_FOLDERS = ['~/.ssh/**', '~/.aws/**', '~/.gnupg/**'];

const LOCAL_GIT = ['git add', 'git commit', 'git switch -c'];
const GITHUB_READING = ['gh pr view', 'gh pr diff', 'gh pr checks', 'gh issue view', 'gh run view'];

/** Commands that bring in a stranger's code or publish the project's. */
const CONSEQUENTIAL: Record<Manager, string[]> = {
  npm: ['npm install', 'npm publish'],
  yarn: ['yarn add', 'yarn publish', 'yarn npm publish'],
  pnpm: ['pnpm add', 'pnpm publish'],
  bun: ['bun add', 'bun publish'],
  uv: ['uv add', 'uv publish'],
  poetry: ['poetry add', 'poetry publish'],
  pip: ['pip install'],
  cargo: ['cargo add', 'cargo install', 'cargo publish'],
  go: ['go get', 'go install'],
  bundler: ['bundle add', 'gem install', 'gem push'],
  maven: ['mvn *deploy', './mvnw *deploy'],
  gradle: ['gradle *publish', './gradlew *publish'],
};

const DOCUMENTATION: Record<Language, string[]> = {
  node: ['nodejs.org', 'developer.mozilla.org'],
  python: ['docs.python.org'],
  rust: ['doc.rust-lang.org', 'docs.rs'],
  go: ['go.dev', 'pkg.go.dev'],
  ruby: ['docs.ruby-lang.org'],
  jvm: ['docs.oracle.com', 'kotlinlang.org'],
};

const BUILDERS: Record<Template, (stacks: readonly Stack[]) => Permissions> = {
  minimal,
  standard,
  advanced,
};

export function templateFor(template: Template, stacks: readonly Stack[]): Permissions {
  return BUILDERS[template](stacks);
}

function minimal(stacks: readonly Stack[]): Permissions {
  const checks = stacks.flatMap(({ commands }) => CHECK_TASKS.map((task) => commands[task]));
  return { allow: literal(checks).map(exactly), ask: [], deny: ENV_FILES.map(reading) };
}

function standard(stacks: readonly Stack[]): Permissions {
  const tasks = stacks.flatMap(({ commands }) => TASKS.map((task) => commands[task]));
  const installs = stacks.map(({ lockfile, install }) => lockfile && install);
  const consequential = stacks.flatMap(({ manager }) => CONSEQUENTIAL[manager]);
  return {
    allow: [
      ...literal(tasks).map(withoutArguments).map(withArguments),
      ...literal(installs).map(exactly),
    ],
    ask: ['git push', ...consequential].map(withArguments),
    deny: [...ENV_FILES, ...KEY_FOLDERS].map(reading),
  };
}

function advanced(stacks: readonly Stack[]): Permissions {
  const { allow, ask, deny } = standard(stacks);
  const sites = stacks.flatMap(({ language }) => DOCUMENTATION[language]);
  return {
    allow: [
      ...allow,
      ...[...LOCAL_GIT, ...GITHUB_READING].map(withArguments),
      ...sites.map((site) => `WebFetch(domain:${site})`),
    ],
    ask,
    deny: [...deny, withArguments('sudo')],
  };
}

/** The commands that a rule can spell: in one, a quoted `*` would still be a wildcard. */
function literal(commands: (string | undefined)[]): string[] {
  return commands.filter((command) => command !== undefined).filter((run) => !run.includes("'"));
}

/** Without the options and paths at its end, so that the rule also fits a run on one file. */
function withoutArguments(command: string): string {
  return command.replace(/(?: (?:-\S*|\.|\.\/\S*\.\.\.|src))+$/, '');
}

function exactly(command: string): string {
  return `Bash(${command})`;
}

function withArguments(command: string): string {
  return command.includes('*') ? `Bash(${command}*)` : `Bash(${command} *)`;
}

function reading(path: string): string {
  return `Read(${path})`;
}
