import { expect, test } from 'vitest';
import { findingsIn } from './support.ts';

const PROJECT = { 'package.json': '{ "scripts": { "test": "vitest" } }', 'src/index.ts': '' };
const ALL_STALE = 'Open `src/cart.ts`, `src/tax.ts` and `src/mail.ts`, then run `npm run lint`.';

test.each([
  ['README.md', 4],
  ['docs/guide.md', 4],
  // These are certain, are about the reader's project, and are about the past.
  ['CONTRIBUTING.md', 0],
  ['skills/shop/SKILL.md', 0],
  ['CHANGELOG.md', 0],
])('%s, on which nothing holds, has %i doubtful claims', async (page, expected) => {
  const findings = await findingsIn({ ...PROJECT, [page]: ALL_STALE }, 'doc-claim-doubtful');
  expect(findings).toHaveLength(expected);
});
