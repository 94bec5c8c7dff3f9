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
