// What a file's name and folders say about it. Paths are from the project's root, with `/`.
import { ecosystemOf } from './ecosystem.ts';

export type FileRole =
  | 'source'
  | 'test'
  /** Fixtures, snapshots, mocks and set-up files: part of the tests, but no test. */
  | 'test-support'
  | 'doc'
  | 'configuration'
  | 'generated'
  | 'vendored'
  | 'migration'
  | 'example'
  /** Code that declares types and does nothing. */
  | 'types'
  /** Code that holds only comments and imports, such as most `__init__.py` files. */
  | 'empty'
  | 'other';

const folders = (names: string): RegExp => new RegExp(`(^|/)(${names})/`, 'i');
/** Under a folder of sources, these are ordinary names: `src/build/`. */
const outerFolders = (names: string): RegExp =>
  new RegExp(`^((?!(src|lib|app|internal|pkg|cmd|scripts|tools)/)[^/]+/)*(${names})/`, 'i');
const files = (...names: string[]): RegExp => new RegExp(`(^|/)(${names.join('|')})$`);

const VENDORED = folders(
  String.raw`node_modules|_?vendor(ed)?|third[-_]?party|bower_components|site-packages|\.?venv|\.yarn`,
);
const GENERATED_FOLDER = folders(
  String.raw`_*generated_*|generated-sources|__pycache__|\.next|\.nuxt|\.svelte-kit`,
);
const OUTPUT_FOLDER = outerFolders('(dist|build|out|target|coverage)(?!/src/)');
const GENERATED_FILE =
  /([._-](generated|gen)\.\w+|\.(min|bundle)\.[cm]?js|\.pb(\.gw)?\.\w+|_pb2?(_grpc)?\.\w+|\.(g|freezed)\.dart|\.[dD]esigner\.cs|\.lock|-lock\.\w+|(^|\/)(zz_generated[^/]*|go\.sum|db\/\w*schema\.rb))$/;

const TEST_FOLDER = folders(
  String.raw`_*(tests?|specs?|e2e|cypress)_*|[\w-]+[-_]tests|src/(it|[a-z]+Test)`,
);
const SUPPORT_FOLDER = folders(
  '_*(fixtures?|mocks?|snapshots)_*|test[-_]?(data|utils?|helpers?|support|fixtures)',
);
const SUPPORT_FILE = files(
  String.raw`conftest\.py`,
  String.raw`(spec|rails|test)[-_]?([hH]elper|[uU]til)s?\.(?!py)\w+`,
  String.raw`(setupTests|test[-_]?[sS]etup|(jest|vitest)\.setup)\.\w+`,
  String.raw`[^/]+\.(snap|stories\.\w+)`,
);
const TEST_FILE = files(
  String.raw`[^/]+[._]test\.\w+`,
  String.raw`[^/]+_spec\.(rb|lua)`,
  String.raw`[^/]+\.(spec|cy|e2e|e2e-spec|test-d)\.\w+`,
  String.raw`test_[^/]+\.(py|rb|c|cc|cpp)`,
  String.raw`([^/]+_)?tests\.(py|rs)`,
  String.raw`test\.([cm]?[jt]s|py|rs)`,
  String.raw`[^/]+Tests?\.(java|kt|scala|groovy|cs|swift|php)`,
);

const DOC_FILE =
  /\.(md|mdx|markdown|rst|adoc|asciidoc|rdoc)$|(^|\/)(README|CHANGELOG|CHANGES|HISTORY|NEWS)(\.txt)?$/i;
const DOC_FOLDER = folders('docs?|documentation');
const DOC_PAGE = /\.(txt|html?)$/;
/** These instruct a coding agent, or fill in a form. They tell a reader nothing of the code. */
const INSTRUCTIONS =
  /(^|\/)(\.(claude|cursor)\/|\.github\/(?!README)|(CLAUDE(\.local)?|AGENTS)\.md$)/;

const CONFIGURATION = files(
  String.raw`\.[^/]+`,
  String.raw`[^/]+\.(jsonc?|json5|ya?ml|toml|ini|cfg|conf|properties|xml|gradle|kts|gemspec|mod)`,
  String.raw`[^/]+\.(config|conf|workspace)(\.[\w-]+)?\.([cm]?[jt]s|py)`,
  String.raw`([gG]ulp|[gG]runt|knex|nox|fab)file\.\w+`,
  String.raw`(setup|manage|settings|wsgi|asgi)\.py|settings/(base|local|dev\w*|prod\w*|staging)\.py`,
  String.raw`config/(.+/)?[^/]+\.rb|(?<!src/(.+/)?)build\.rs`,
  String.raw`(Docker|Make|Gem|Rake|Proc|Pip)file|requirements[^/]*\.txt`,
);
const HIDDEN_FOLDER = folders(String.raw`\.[^/]+`);
const MIGRATION = folders('migrations|db/migrate|db/migration|alembic/versions');
const EXAMPLE = outerFolders('examples?|samples?|demos?|docs?|benches|benchmarks?');
const TYPES = /\.d\.[cm]?ts$|\.pyi$/;
/** What follows is a package's name, in which `example` or `spec` means nothing. */
const JVM_PACKAGE = /(?<=(^|\/)src\/\w+\/(java|kotlin|scala|groovy)\/).+\//;

export function roleByPath(file: string): FileRole {
  const path = file.replace(JVM_PACKAGE, '');
  if (VENDORED.test(path)) return 'vendored';
  if ([GENERATED_FOLDER, OUTPUT_FOLDER, GENERATED_FILE].some((pattern) => pattern.test(path)))
    return 'generated';
  if (SUPPORT_FOLDER.test(path) && !isNamedAsTest(path)) return 'test-support';
  if (INSTRUCTIONS.test(path)) return 'configuration';
  if (DOC_FILE.test(path) || (DOC_FOLDER.test(path) && DOC_PAGE.test(path))) return 'doc';
  if (SUPPORT_FILE.test(path)) return 'test-support';
  if (isNamedAsTest(path)) return 'test';
  if (CONFIGURATION.test(path) || HIDDEN_FOLDER.test(path)) return 'configuration';
  if (TEST_FOLDER.test(path)) return mayHoldTests(path) ? 'test' : 'test-support';
  if (MIGRATION.test(path)) return 'migration';
  if (EXAMPLE.test(path)) return 'example';
  if (TYPES.test(path)) return 'types';
  return ecosystemOf(path) ? 'source' : 'other';
}

function isNamedAsTest(path: string): boolean {
  return ecosystemOf(path) !== undefined && TEST_FILE.test(path) && !/src\/main\//.test(path);
}

/** The runners of Python, Go and Ruby go by a file's name. Others take all of a folder. */
function mayHoldTests(path: string): boolean {
  const ecosystem = ecosystemOf(path);
  const isHelper = /(^|\/)(support|helpers?|common)[/.]/.test(path.split(TEST_FOLDER).at(-1) ?? '');
  if (isHelper || TYPES.test(path)) return false;
  return ecosystem !== undefined && !['python', 'go', 'ruby'].includes(ecosystem);
}
