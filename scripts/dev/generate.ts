// Writes every generated source file and page.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONFIG_SCHEMA } from '../workspace/config/config.schema.ts';
import { PROJECT_ROOT } from './project-root.ts';
import { validatorFor } from './validators.ts';

const outputs = [validatorFor('scripts/workspace/config/config.schema.ts', CONFIG_SCHEMA)];

for (const [path, text] of outputs) {
  mkdirSync(dirname(join(PROJECT_ROOT, path)), { recursive: true });
  writeFileSync(join(PROJECT_ROOT, path), text);
}
