import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const ENTRIES = ['cli', 'hooks', 'dev'];
const FOUNDATIONS = ['workspace', 'host', 'syntax'];
const SHARED_FEATURES = ['audit', 'secrets'];
const NODE_GLOBALS = ['AbortSignal', 'Buffer', 'URL', 'console', 'fetch', 'process'];

const folders = readdirSync(new URL('scripts', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);
const features = folders.filter((name) => ![...ENTRIES, ...FOUNDATIONS].includes(name));

/** Imports point down: entries, features, workspace, host, syntax. */
function importable(folder) {
  // The manual's page on the command line is generated from its definitions.
  if (folder === 'dev') return ['cli', ...features, ...FOUNDATIONS];
  if (ENTRIES.includes(folder)) return [...features, ...FOUNDATIONS];
  if (features.includes(folder)) return [...SHARED_FEATURES, ...FOUNDATIONS];
  return FOUNDATIONS.slice(FOUNDATIONS.indexOf(folder));
}

const importDirection = {
  meta: { type: 'problem', messages: { upward: '{{from}}/ must not import from {{to}}/.' } },
  create(context) {
    const folderOf = (path) => /.*\/scripts\/([^/]+)\//.exec(path)?.[1];
    const importer = new URL(`file:///${context.filename.replaceAll('\\', '/')}`);
    const from = folderOf(importer.pathname);
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      const to = folderOf(new URL(source.value, importer).pathname);
      if (to === undefined || to === from || importable(from).includes(to)) return;
      context.report({ node: source, messageId: 'upward', data: { from, to } });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};

/** There is one way to do each of these things, and only the files that provide it import its means. */
const RESERVED = [
  { name: 'jsonc-parser', to: ['syntax/json.ts'] },
  { name: 'yaml', to: ['syntax/yaml.ts'] },
  { name: 'gray-matter', to: ['syntax/frontmatter-writer.ts'] },
  { name: 'markdown-it', to: ['syntax/markdown.ts'] },
  { name: 'smol-toml', to: ['syntax/toml.ts'] },
  { name: 'unbash', to: ['syntax/shell-parser.ts'] },
  { name: '@lezer/common', to: ['syntax/code-parser.ts'] },
  { name: '@lezer/javascript', to: ['syntax/code-parser.ts'] },
  { name: '@lezer/python', to: ['syntax/code-parser.ts'] },
  { name: 'leven', to: ['syntax/spelling.ts'] },
  {
    name: 'ignore',
    to: ['workspace/path-patterns.ts', 'workspace/git/gitignore.ts'],
    // Claude Code's own ways of matching.
    except: ['host/path-patterns.ts', 'host/hook-condition.ts'],
  },
  {
    name: 'node:child_process',
    to: ['workspace/process/run.ts', 'workspace/git/git.ts'],
    except: ['workspace/process/tree.ts', 'host/offline/session.ts'],
  },
  {
    name: 'node:fs',
    importNames: ['readFile', 'readFileSync'],
    to: ['workspace/disk.ts'],
    except: [
      // claire's own files, and the system's.
      'hooks/loading/*.ts',
      'recipes/sources.ts',
      'reference/docs/cache.ts',
      'workspace/process/tree.ts',
      'workspace/state/*.ts',
      'probe/find-claude.ts',
      // These need a file's very bytes.
      'commit/plan/changes/versions.ts',
      'probe/inert-content.ts',
      'workspace/writing/safe-write.ts',
      // These run at the start of every hook, which loads as little as it can.
      'hooks/main.ts',
      'workspace/config/load-settings.ts',
      'write-check/relevance.ts',
    ],
  },
];

function forbidding(reserved) {
  const paths = reserved.map(({ name, importNames, to }) => ({
    name,
    ...(importNames && { importNames }),
    message: `Use ${to.join(' or ')}.`,
  }));
  return { 'no-restricted-imports': ['error', { paths }] };
}

const importersOf = ({ to, except = [] }) => [...to, ...except];

const reservedImports = [
  { files: ['scripts/**/*.ts'], ignores: ['scripts/dev/**'], rules: forbidding(RESERVED) },
  ...RESERVED.flatMap(importersOf).map((file) => ({
    files: [`scripts/${file}`],
    rules: forbidding(RESERVED.filter((entry) => !importersOf(entry).includes(file))),
  })),
];

export default defineConfig(
  { ignores: ['dist/', '**/generated/'] },
  js.configs.recommended,
  { files: ['*.mjs'], languageOptions: { globals: { URL: 'readonly' } } },
  {
    files: ['recipes/**/*.mjs'],
    languageOptions: {
      globals: Object.fromEntries(NODE_GLOBALS.map((name) => [name, 'readonly'])),
    },
  },
  {
    files: ['bin/claire'],
    languageOptions: { sourceType: 'commonjs', globals: { process: 'readonly' } },
  },
  {
    files: ['**/*.{ts,mts}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['scripts/**/*.ts'],
    plugins: { claire: { rules: { 'import-direction': importDirection } } },
    rules: {
      'claire/import-direction': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  reservedImports,
  {
    // A feature returns data; only entries print and exit.
    files: ['scripts/**/*.ts'],
    ignores: ENTRIES.map((entry) => `scripts/${entry}/**`),
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['exit', 'stdout', 'stderr'].map((property) => ({ object: 'process', property })),
      ],
    },
  },
);
