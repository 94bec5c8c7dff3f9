// A plugin's descriptive fields. A manifest survives a wrong one; a marketplace entry does not.
import { filledText, text, textList } from '../schema-parts.ts';

export const person = {
  type: 'object',
  required: ['name'],
  properties: { name: filledText, email: text, url: text },
  'x-expected': 'an object with a "name"',
};

export const METADATA_SCHEMA = {
  type: 'object',
  properties: {
    displayName: text,
    description: text,
    author: person,
    homepage: { type: 'string', pattern: '^[A-Za-z][\\w+.-]*:', 'x-expected': 'a full URL' },
    repository: text,
    license: text,
    keywords: textList,
  },
};
