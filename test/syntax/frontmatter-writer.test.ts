import { expect, test } from 'vitest';
import { readFrontmatter } from '../../scripts/host/frontmatter.ts';
import { withFrontmatter } from '../../scripts/syntax/frontmatter-writer.ts';
import { plainValue } from '../../scripts/syntax/tree.ts';
import { AWKWARD_DESCRIPTIONS } from '../support/descriptions.ts';

test.for(AWKWARD_DESCRIPTIONS)('%j is read back, alone and in a list', (description) => {
  const fields = { description, paths: [description] };
  const text = withFrontmatter(fields, 'Body.\n');
  const read = readFrontmatter({ text, encoding: 'utf-8', bom: false });
  expect(plainValue(read.fields)).toEqual(fields);
  expect(read.retried).toBe(false);
});

test('ordinary text gets no quotes, and the body is never parsed', () => {
  const body = '---js\nthrow new Error("ran")\n---\n';
  expect(withFrontmatter({ description: 'Does a job.', on: true }, body)).toBe(
    `---\ndescription: Does a job.\non: true\n---\n\n${body}`,
  );
});
