import { expect, test } from 'vitest';
import { maskedDiff } from '../../scripts/secrets/masked-diff.ts';
import { withInventedValues } from '../support/invented.ts';

function diffOf(before: string, after: string) {
  const decoded = (text: string) => ({ text, encoding: 'utf-8' as const, bom: false });
  return maskedDiff('notes.md', { before: decoded(before), after: decoded(after) }).join('\n');
}

test('the lines around a change are shown, unless the file holds a credential', () => {
  const token = withInventedValues('ghp_{{random:36}}');
  expect(diffOf('open sesame\nold\n', 'open sesame\nnew\n')).toContain(' open sesame');
  expect(diffOf(`open sesame\n${token}\n`, 'open sesame\n$TOKEN\n')).toMatch(
    /@@\n-\*+\n\+\$TOKEN$/,
  );
});

test('no line of a file with CRLF shows its carriage return', () => {
  expect(diffOf('old\r\nlast\r\n', 'new\r\nlast\r\n')).toMatch(/\n\+new\n last$/);
});
