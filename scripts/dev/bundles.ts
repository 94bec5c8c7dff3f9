import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, transformSync, type BuildOptions, type BuildResult, type Plugin } from 'esbuild';
import { SOURCES } from '../recipes/sources.ts';
import { withPlainLineEnds } from '../syntax/span.ts';
import { portablePath } from '../workspace/paths.ts';
import { onDemand, type BuildPart } from './on-demand.ts';
import type { Output } from './outputs.ts';
import { packed } from './packing.ts';
import { PROJECT_ROOT } from './project-root.ts';

const ENTRIES = { cli: 'scripts/cli/main.ts', 'parts/hook': 'scripts/hooks/main.ts' };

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

/** The recipes' files go into the bundle as text, in place of the code that reads them. */
const withRecipeSources: Plugin = {
  name: 'with-recipe-sources',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]recipes[\\/]sources\.ts$/ }, () => ({
      contents: `export const SOURCES = new Map(${JSON.stringify([...SOURCES])});`,
    }));
  },
};

const BUNDLING = {
  ...SHARED,
  absWorkingDir: PROJECT_ROOT,
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  // jsonc-parser's `main` loads its parts in a way that a bundler cannot follow.
  mainFields: ['module', 'main'],
  alias: {
    'js-yaml': './scripts/dev/js-yaml-stand-in.ts',
    // The same parser as the build for Node, which reads `process.env` for every token.
    yaml: './node_modules/yaml/browser/index.js',
  },
  metafile: true,
  write: false,
} satisfies BuildOptions;

type Built = BuildResult<typeof BUNDLING>;

/**
 * The files of `dist/`, built in memory. Node parses all of a file before it runs any, so what lies
 * behind an `import()` goes into a file of its own. esbuild splits only ES modules, which start
 * slower, so each part is then turned into CommonJS.
 */
export async function buildBundles(): Promise<Output[]> {
  const whole: Built[] = [];
  const buildPart: BuildPart = async (name, path) => {
    const part = await buildWhole(path, `parts/${name}-[hash]`);
    whole.push(part);
    return basename(part.outputFiles[0]?.path ?? '');
  };
  const split = await build({
    ...BUNDLING,
    entryPoints: ENTRIES,
    entryNames: '[dir]/[name]-[hash]',
    chunkNames: 'parts/[name]-[hash]',
    splitting: true,
    format: 'esm',
    plugins: [withoutJsonFormatter, withRecipeSources, onDemand(buildPart)],
  });
  const parts = new Map(filesOf(split).map(([path, text]) => [path, toCommonJs(text)]));
  const hook =
    [...parts.keys()].find(
      (path) => split.metafile.outputs[path]?.entryPoint === ENTRIES['parts/hook'],
    ) ?? '';
  // It loads the parts, and so can share none.
  whole.push(
    await buildWhole('scripts/hooks/start.ts', 'hook', { MAIN_PART: `"${basename(hook)}"` }),
  );

  const code = [...packed(parts, split.metafile, hook), ...whole.flatMap(filesOf)];
  const bundled = [split, ...whole]
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap(({ inputs }) => Object.keys(inputs));
  return [
    ...code.map(([path, text]): Output => [withFixedCliName(path), asAscii(text)]),
    ['dist/THIRD-PARTY-NOTICES.txt', noticesFor(bundled)],
  ];
}

function buildWhole(
  entry: string,
  entryNames: string,
  define: Record<string, string> = {},
): Promise<Built> {
  return build({ ...BUNDLING, entryPoints: [entry], entryNames, define, format: 'cjs' });
}

/** The hook's cache needs its parts named by content, and esbuild names all entries alike. */
function withFixedCliName(path: string): string {
  return path.replace(/^dist\/cli-\w+/, 'dist/cli');
}

function filesOf({ outputFiles }: Built): Output[] {
  return outputFiles.map(({ path, text }) => [portablePath(PROJECT_ROOT, path), text]);
}

function toCommonJs(source: string): string {
  return transformSync(withPlainExports(source), {
    ...SHARED,
    platform: 'neutral',
    format: 'cjs',
    banner: "'use strict';",
    supported: { 'dynamic-import': false },
  }).code;
}

/** For its closing `export {…}`, esbuild would give every part five helpers to compile and run. */
function withPlainExports(source: string): string {
  return source.replace(/\bexport\s*\{([\w$\s,]*)\};\s*$/, (_, list: string) => {
    const getters = [...list.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g)].map(
      ([, local = '', name = local]) => `get ${name}() { return ${local}; }`,
    );
    return `module.exports = { __esModule: true, ${getters.join(', ')} };`;
  });
}

/**
 * esbuild leaves regular expressions as they are, and one character beyond ASCII makes Node decode a
 * whole file slowly and keep it at twice the size.
 */
function asAscii(code: string): string {
  return code.replace(/\\[ -~]|\\?([\u0080-\uffff])/g, (match, wide: string | undefined) =>
    wide ? `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}` : match,
  );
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
  return `${name} ${version}\n\n${withPlainLineEnds(read(licence)).trim()}\n`;
}
