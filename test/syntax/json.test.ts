import { expect, test } from 'vitest';
import { parseJson } from '../../scripts/syntax/json.ts';

test('the fault of an unclosed comment ends with the text', () => {
  expect(parseJson('/*').faults).toMatchObject([{ kind: 'syntax', span: { start: 0, end: 2 } }]);
});
