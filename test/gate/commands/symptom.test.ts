import { expect, test } from 'vitest';
import { symptomOf } from '../../../scripts/gate/commands/symptom.ts';

test.each([
  ['took 1.25 s', 'took 13 s'],
  ['no /tmp/run-kQzXwa/out.txt', 'no /tmp/run-PbnRty/out.txt'],
  ['no C:\\Temp\\tmpab_xq\\a', 'no C:\\Temp\\tmpzzkw\\a'],
  ['id 3f2b8c1e-abcd-4e6f-9a01-5c7d2e8f4b60', 'id ce91d07a-17b2-4c3d-beef-0a1b2c3d4e5f'],
  ['<Cart at 0x7fa3bc>', '<Cart at 0x55de0f>'],
  ['request k3x9qz failed', 'request 7hw2m1p failed'],
  ['FAIL adds\nFAIL removes', 'FAIL removes\nFAIL adds'],
])('%j is the same failure as %j', (one, other) => {
  expect(symptomOf(one)).toBe(symptomOf(other));
});

test.each([
  ['FAIL adds', 'FAIL removes'],
  ['FAIL adds\nFAIL removes', 'FAIL adds'],
  ['FAIL test_v2_login', 'FAIL test_v2_logout'],
  ['no /tmp/run/a.txt', 'no /tmp/run/b.txt'],
])('%j is another failure than %j', (one, other) => {
  expect(symptomOf(one)).not.toBe(symptomOf(other));
});
