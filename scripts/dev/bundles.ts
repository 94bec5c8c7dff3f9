import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, transformSync, type Plugin } from 'esbuild';
import type { Output } from './outputs.ts';
import { PROJECT_ROOT } from './project-root.ts';

const ENTRIES = { cli: 'scripts/cli/main.ts', hook: 'scripts/hooks/main.ts' };

const SHARED = {
  platform: 'node',
  target: 'node20',
  minify: true,
  lineLimit: 500,
  legalComments: 'none',
} as const;

/** jsonc-parser's formatter is never called, yet fills a table of indents as it loads. */
const withoutJsonFormatter: Plugin = {
  name: 'without-json-formatter',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/string-intern/ }, ({ resolveDir }) => ({
      path: join(resolveDir, 'string-intern.js'),
      sideEffects: false,
    }));
  },
};

/**
 * The files of `dist/`, built in memory. Node parses all of a file before it runs any, so what lies
 * behind an `import()` goes into a file of its own. esbuild splits only ES modules, which start
 * slower, so each part is then turned into CommonJS.
 */
export async function buildBundles(): Promise<Output[]> {
  const { outputFiles, metafile } = await build({
    ...SHARED,
    absWorkingDir: PROJECT_ROOT,
    entryPoints: ENTRIES,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    chunkNames: 'parts/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    // jsonc-parser's `main` loads its parts in a way that a bundler cannot follow.
    mainFields: ['module', 'main'],
    alias: {
      'js-yaml': './scripts/dev/js-yaml-stand-in.ts',
      // The same parser as the build for Node, which reads `process.env` for every token.
      yaml: './node_modules/yaml/browser/index.js',
    },
    plugins: [withoutJsonFormatter],
    metafile: true,
    write: false,
  });
  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  return [
    ...outputFiles.map(({ path, text }): Output => [
      relative(PROJECT_ROOT, path),
      toCommonJs(text),
    ]),
    ['dist/THIRD-PARTY-NOTICES.txt', noticesFor(bundled)],
  ];
}

function toCommonJs(source: string): string {
  return transformSync(source, {
    ...SHARED,
    platform: 'neutral',
    format: 'cjs',
    banner: "'use strict';",
    supported: { 'dynamic-import': false },
  }).code;
}

function noticesFor(inputs: string[]): string {
  const packages = new Set(
    inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  const notices = [...packages].map((folder) => noticeOf(join(PROJECT_ROOT, folder))).sort();
  return ['The bundles in this folder hold code from these packages.\n', ...notices].join(
    `\n${'-'.repeat(80)}\n\n`,
  );
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const { name, version } = JSON.parse(read('package.json')) as { name: string; version: string };
  const licence = readdirSync(folder).find((file) => /^licen[sc]e/i.test(file));
  if (!licence) throw new Error(`${name} has no licence file.`);
  return `${name} ${version}\n\n${read(licence).replaceAll('\r\n', '\n').trim()}\n`;
}
