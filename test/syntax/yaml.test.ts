import { expect, test } from 'vitest';
import { parseYaml } from '../../scripts/syntax/yaml.ts';

test('the fault of an unclosed map ends with the text', () => {
  expect(parseYaml('{').fault?.span).toEqual({ start: 1, end: 1 });
});
