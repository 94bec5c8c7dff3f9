// Moves large modules that most runs never use into parts of their own. Their callers are
// synchronous, so they cannot use `import()`, which is the only cut that esbuild makes by itself.
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import type { Plugin } from 'esbuild';

/** The code calls `require` for these at the moment when it needs them. */
const LIBRARIES =
  /^(markdown-it|@lezer\/(javascript|python)|@secretlint\/secretlint-rule-preset-recommend)$/;
const VALIDATORS = /\.validator\.ts$/;

/** Bundles one module apart, and returns the name of its file among the parts. */
export type BuildPart = (name: string, path: string) => Promise<string>;

export function onDemand(buildPart: BuildPart): Plugin {
  return {
    name: 'on-demand',
    setup(bundler) {
      bundler.onResolve({ filter: LIBRARIES }, async ({ path, importer }) => ({
        path: `./${await buildPart(basename(path), createRequire(importer).resolve(path))}`,
        external: true,
      }));
      bundler.onLoad({ filter: VALIDATORS }, async ({ path }) => ({
        contents: standInFor(await buildPart(basename(path, '.ts'), path)),
      }));
      bundler.onResolve({ filter: /\.validator-\w+\.cjs$/ }, () => ({ external: true }));
    },
  };
}

/** A `Validator` that loads the real one when it is first called. */
function standInFor(part: string): string {
  return `export default function validate(data) {
    const real = require('./${part}').default;
    const isValid = real(data);
    validate.errors = real.errors;
    return isValid;
  }`;
}
