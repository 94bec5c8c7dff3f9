// What a marketplace entry has beyond the fields of a manifest.
import { flag, text, textList, when } from '../schema-parts.ts';

const pin = {
  ref: text,
  sha: {
    type: 'string',
    pattern: '^[0-9a-f]{40}$',
    'x-expected': 'a full commit hash of 40 lower-case characters',
  },
};

const secureUrl = { type: 'string', pattern: '^https://', 'x-expected': 'an https URL' };

export const SOURCES = {
  github: { required: ['repo'], properties: { repo: text, ...pin } },
  url: { required: ['url'], properties: { url: text, ...pin } },
  'git-subdir': { required: ['url', 'path'], properties: { url: text, path: text, ...pin } },
  npm: { required: ['package'], properties: { package: text, version: text } },
  archive: { required: ['url'], properties: { url: secureUrl } },
  command: { required: ['command'], properties: { command: text, timeout: { type: 'integer' } } },
};

export const LISTING_SCHEMA = {
  type: 'object',
  required: ['source'],
  properties: {
    source: {
      type: ['string', 'object'],
      required: ['source'],
      properties: { source: { enum: Object.keys(SOURCES) } },
      allOf: Object.entries(SOURCES).map(([kind, fields]) => when('source', [kind], fields)),
    },
    category: text,
    tags: textList,
    strict: flag,
  },
};
