// Compiling a schema at run time would triple claire's start-up, so validators are generated.
import { basename, dirname, join } from 'node:path';
import { Ajv, type Schema } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { WORDING_KEYWORD } from '../syntax/schema.ts';

/** For `a/b.schema.ts`, the source of `a/generated/b.validator.ts`. */
export function validatorFor(schemaPath: string, schema: Schema): [path: string, text: string] {
  const ajv = new Ajv({
    allErrors: true,
    allowUnionTypes: true,
    verbose: true,
    keywords: [WORDING_KEYWORD],
    code: { source: true, esm: true, lines: true },
  });
  const code = standaloneCode(ajv, ajv.compile(schema))
    .replace(/^"use strict";\s*/, '')
    .replace(/export const validate = \w+;\s*/, '')
    .replace(/export default (\w+);/, "export default $1 as import('SYNTAX/schema.ts').Validator;");
  const folder = join(dirname(schemaPath), 'generated');
  const toSyntax = `${'../'.repeat(folder.split(/[/\\]/).length - 1)}syntax`;
  return [
    join(folder, basename(schemaPath).replace('.schema.ts', '.validator.ts')),
    `// @ts-nocheck\n// Generated from ${basename(schemaPath)} by \`pnpm generate\`.\n` +
      `${code.replace('SYNTAX', toSyntax)}\n`,
  ];
}
