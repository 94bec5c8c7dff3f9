import { expect, test } from 'vitest';
import { expandBraces, isInScope, scopeOf } from '../../scripts/host/path-patterns.ts';
import { parseYaml } from '../../scripts/syntax/yaml.ts';

const scope = (yaml: string) => scopeOf(parseYaml(yaml).root);

test.for([
  ['"*.ts"', true],
  ['api', true],
  ['SRC/*', true],
  ['"lib/**, /src/**/*.{js, ts}"', true],
  ['"{a,{src,b}}/**"', true],
  ['[[src/**], 1]', true],
  ['[src/**, "!src/api/**"]', true],
  ['[src/api/*, "!**/a.ts"]', false],
  ['./src/**', false],
  ['src/**.ts', false],
  ['"*.{js,ts"', false],
  ['src/[a/**', false],
  ['"!lib/**"', false],
] as const)('%s matches src/api/a.ts: %s', ([yaml, matches]) => {
  expect(isInScope(scope(yaml), 'src/api/a.ts')).toBe(matches);
});

test.for(['""', '[]', '{ a: src }', '"**"', '"/**"'])('%s scopes nothing', (yaml) => {
  expect(scope(yaml)).toEqual([]);
});

test('nothing outside the project is in scope', () => {
  expect(isInScope(['*.ts'], '../a.ts')).toBe(false);
});

test('braces that multiply too far stay as they are', () => {
  const pattern = '{a,b}'.repeat(40);
  expect(expandBraces(pattern)).toEqual([pattern]);
});
