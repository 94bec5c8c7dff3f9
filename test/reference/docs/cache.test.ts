import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { isFresh, readCopy, writeCopy, type Copy } from '../../../scripts/reference/docs/cache.ts';
import sample from '../samples/cached-page-v1.json';

const { version, ...copy } = sample;
const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000);

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'claire-'));
  return () => rmSync(folder, { recursive: true });
});

test('the first format is still read and written', () => {
  writeFileSync(join(folder, 'hooks.json'), JSON.stringify(sample));
  expect(readCopy(folder, 'hooks')).toMatchObject(copy);
  writeCopy(folder, 'mcp', copy);
  expect(JSON.parse(readFileSync(join(folder, 'mcp.json'), 'utf8'))).toEqual(sample);
});

test.for([
  ['another format', JSON.stringify({ ...sample, version: version + 1 })],
  ['half a file', JSON.stringify(sample).slice(0, 60)],
  ['a wrong type', JSON.stringify({ ...sample, text: 1 })],
  ['null', 'null'],
] as const)('%s counts as no copy', ([, text]) => {
  writeFileSync(join(folder, 'hooks.json'), text);
  expect(readCopy(folder, 'hooks')).toBeUndefined();
});

test.skipIf(process.platform === 'win32')('the cache is private', () => {
  const docs = join(folder, 'docs');
  writeCopy(docs, 'hooks', copy);
  expect(statSync(docs).mode & 0o777).toBe(0o700);
  expect(statSync(join(docs, 'hooks.json')).mode & 0o777).toBe(0o600);
});

test("a killed write harms no copy, and is swept up once it cannot be another writer's", () => {
  writeCopy(folder, 'hooks', copy);
  for (const name of ['hooks.json.1', 'hooks.json.2']) writeFileSync(join(folder, name), '{"ver');
  for (const name of ['hooks.json', 'hooks.json.1'])
    utimesSync(join(folder, name), hoursAgo(48), hoursAgo(48));
  writeCopy(folder, 'mcp', copy);
  expect(readCopy(folder, 'hooks')).toMatchObject(copy);
  expect(readdirSync(folder)).toEqual(['hooks.json', 'hooks.json.2', 'mcp.json']);
});

test.for([
  [23.9, true],
  [24.1, false],
  [-1, false],
] as const)('a copy from %d hours ago is fresh: %s', ([hours, expected]) => {
  const aged: Copy = { ...copy, checkedAt: hoursAgo(hours).toISOString() };
  expect(isFresh(aged, copy.url)).toBe(expected);
});
