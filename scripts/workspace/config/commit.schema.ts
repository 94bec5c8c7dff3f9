import { section } from './schema-parts.ts';

function names(pattern: string, expected: string): object {
  return { type: 'array', minItems: 1, items: { type: 'string', pattern, 'x-expected': expected } };
}

const length = { type: 'integer', minimum: 10, 'x-expected': 'a whole number, 10 or more' };

export const COMMIT_SCHEMA = {
  description: 'The form of commit messages. It switches no guard on.',
  ...section,
  properties: {
    conventional: { description: 'Without it, true.', type: 'boolean' },
    types: {
      description: 'The types allowed, in place of the usual ones.',
      ...names('^[^\\s():!]+$', 'one word, such as feat'),
    },
    scopes: {
      description: 'The scopes allowed. Without it, any.',
      ...names('^[^\\s(),]([^(),]*[^\\s(),])?$', 'a name without brackets or commas'),
    },
    requireScope: { description: 'Without it, false.', type: 'boolean' },
    maxSubjectLength: { description: 'Of the whole first line. Without it, any.', ...length },
    maxDescriptionLength: { description: 'Without it, 49.', ...length },
    maxBodyLineLength: { description: 'Without it, 72.', ...length },
    allowCapital: {
      description: 'At the start of the description. Without it, false.',
      type: 'boolean',
    },
    allowFullStop: {
      description: 'At the end of the subject. Without it, false.',
      type: 'boolean',
    },
    pairBreaking: {
      description:
        'Whether a "!" and a "BREAKING CHANGE:" footer need each other. Without it, true.',
      type: 'boolean',
    },
    trailer: {
      description: 'A trailer that each message needs, such as Signed-off-by.',
      type: 'string',
      pattern: '^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$',
      'x-expected': 'the name of a trailer, such as Signed-off-by',
    },
  },
};
