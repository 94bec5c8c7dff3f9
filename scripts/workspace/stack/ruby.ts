import type { Folder } from './folder.ts';
import { forFiles, type Stack } from './stack.ts';

const MANIFEST = 'Gemfile';
const SOURCES = ['*.rb', '*.rake'];
const GEM_DECLARATION = /^[ \t]*(?:gem|\w+\.add_\w*dependency)[ (]+["']([\w-]+)/gm;

/** Each formats too. These flags make only the corrections that keep the meaning. */
const LINTERS = [
  { gem: 'standard', run: 'bundle exec standardrb', format: '--fix' },
  { gem: 'rubocop', run: 'bundle exec rubocop', format: '--fix-layout' },
];

type Uses = (gem: string) => boolean;

export function rubyStack(folder: Folder): Stack | undefined {
  if (!folder.has(MANIFEST)) return undefined;
  const gems = declaredGems(folder);
  // An extension such as rspec-rails brings its tool along.
  const uses: Uses = (gem) => gems.some((name) => name === gem || name.startsWith(`${gem}-`));
  const linter = LINTERS.find(({ gem }) => uses(gem));
  const format = linter && `${linter.run} ${linter.format}`;
  const lockfile = folder.first('Gemfile.lock');
  return {
    language: 'ruby',
    manager: 'bundler',
    folder: folder.path,
    manifest: MANIFEST,
    lockfile,
    workspaces: [],
    sources: [...SOURCES, '*.erb', MANIFEST],
    install: lockfile ? 'BUNDLE_FROZEN=true bundle install' : 'bundle install',
    commands: {
      typecheck: folder.has('sorbet/config') ? 'bundle exec srb tc' : undefined,
      lint: linter?.run,
      test: testCommand(folder, uses),
      format,
    },
    fileCommands: {
      lint: forFiles(linter && `${linter.run} --force-exclusion {file}`, SOURCES),
      format: forFiles(format && `${format} --force-exclusion {file}`, SOURCES),
    },
  };
}

function declaredGems(folder: Folder): string[] {
  return [MANIFEST, ...folder.filesLike(/\.gemspec$/)]
    .flatMap((name) => [...folder.text(name).matchAll(GEM_DECLARATION)])
    .map(([, gem = '']) => gem);
}

function testCommand(folder: Folder, uses: Uses): string | undefined {
  const hasTests = folder.hasFolder('test');
  // A suite in test/ may depend on RSpec for its mocks or matchers alone.
  const hasSpecs = uses('rspec') && (folder.hasFolder('spec') || !hasTests);
  if (hasSpecs || folder.has('.rspec')) return 'bundle exec rspec';
  if (!hasTests) return undefined;
  if (folder.has('bin/rails')) return 'bundle exec rails test';
  return folder.has('Rakefile') ? 'bundle exec rake test' : undefined;
}
