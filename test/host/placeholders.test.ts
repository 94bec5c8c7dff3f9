import { expect, test } from 'vitest';
import { POSITIONAL_PLACEHOLDER } from '../../scripts/host/placeholders.ts';

test.for(['$1.', '$1/month', 'a$1', '$1,2', "awk '$1 > 2'", "x '{print $1}'"])(
  '%s is filled in',
  (text) => {
    expect(text.match(POSITIONAL_PLACEHOLDER)).toEqual(['$1']);
  },
);

test.for(['$1.50', '$1,000', '$1k', 'US$1', ' \\$1', '$01', "awk '{ print $1, $2 }'"])(
  '%s is left alone',
  (text) => {
    expect(text.match(POSITIONAL_PLACEHOLDER)).toBeNull();
  },
);
