import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CONFIG_SCHEMA } from '../../scripts/workspace/config/config.schema.ts';
import { parseLayer } from '../../scripts/workspace/config/parse-layer.ts';
import { fieldsOf } from './fields.ts';

interface Schema {
  description?: string;
  properties?: Record<string, Schema | boolean>;
  items?: Schema;
}

function keysOf(schema: Schema | boolean, prefix = ''): string[] {
  if (typeof schema === 'boolean') return [];
  if (schema.items) return keysOf(schema.items, `${prefix}[]`);
  return Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => [
    `${prefix}.${key}`,
    ...keysOf(inner, `${prefix}.${key}`),
  ]);
}

const { written, faults } = parseLayer(join(import.meta.dirname, 'samples', 'claire-v1.yaml'));

test('a claire.yaml of format 1 is read without a fault', () => {
  expect(faults).toEqual([]);
});

test('the sample has every key, so that a new one is held to this too', () => {
  const present = fieldsOf(written);
  // An override takes the same rules as `guard.rules`.
  const keys = keysOf(CONFIG_SCHEMA as Schema).filter(
    (key) => !key.startsWith('.guard.overrides[].rules.'),
  );
  expect(keys.filter((key) => !present.includes(key))).toEqual([]);
});
