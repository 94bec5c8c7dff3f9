import { expect, test } from 'vitest';
import { spanAt } from '../../scripts/syntax/span.ts';
import { locatorFor } from '../../scripts/syntax/string-span.ts';
import { stringAt } from '../../scripts/syntax/tree.ts';
import { parseYaml } from '../../scripts/syntax/yaml.ts';

test.for([
  'run: sh a.sh now',
  'run: "sh \\"\\u00e9\\" a.sh"',
  "run: 'sh ''x'' a.sh'",
  'run: |\n  cd x\n  sh a.sh\n',
  'run: >-\n  sh\n  a.sh\n',
])('finds a part of the value in %j', (text) => {
  const node = stringAt(parseYaml(text).root, 'run');
  const span = node && locatorFor(text, node)(spanAt(node.value.indexOf('a.sh'), 4));
  expect(span).toEqual(spanAt(text.indexOf('a.sh'), 4));
});
