import { expect, test } from 'vitest';
import { decode, encode } from '../../scripts/syntax/encoding.ts';

test.for([
  { encoding: 'utf-8', bom: false },
  { encoding: 'utf-8', bom: true },
  { encoding: 'utf-16le', bom: false },
  { encoding: 'utf-16le', bom: true },
  { encoding: 'utf-16be', bom: false },
  { encoding: 'utf-16be', bom: true },
  { encoding: 'latin-1', bom: false },
] as const)('recognises $encoding, mark $bom', (form) => {
  const file = { text: '{ "café": 1 }\r\n', ...form };
  expect(decode(encode(file))).toEqual(file);
});

test('binary data is no text', () => {
  expect(decode(Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0x0d]))).toBeUndefined();
});
