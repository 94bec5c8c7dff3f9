import { COMMIT_SCHEMA } from './commit.schema.ts';
import { AFTER_EDIT_SCHEMA, GATE_SCHEMA } from './gate.schema.ts';
import { GUARD_SCHEMA } from './guard.schema.ts';
import { patterns, regularExpression, section, text } from './schema-parts.ts';

export const GRADES = ['error', 'warning', 'suggestion', 'off'] as const;

const rules = {
  description: 'A new severity for each rule named, or "off".',
  type: 'object',
  additionalProperties: { enum: GRADES },
};

export const CONFIG_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'claire.yaml',
  type: ['object', 'null'],
  'x-expected': 'a map of settings',
  additionalProperties: false,
  properties: {
    version: { description: 'The format of this file. Without it, 1.', const: 1 },
    audit: {
      ...section,
      properties: {
        ignore: { description: 'Paths to leave out, written as in .gitignore.', ...patterns },
        onWrite: {
          description: 'Whether the plugin checks the configuration that Claude writes.',
          type: 'boolean',
        },
        rules,
        naming: {
          description: 'For each kind, a regular expression that its names must match.',
          type: 'object',
          'x-expected': 'a map',
          additionalProperties: false,
          properties: {
            skill: regularExpression,
            command: regularExpression,
            agent: regularExpression,
          },
        },
        overrides: {
          description: 'Severities for some files or lines. A later override wins.',
          type: 'array',
          items: {
            type: 'object',
            additionalProperties: false,
            required: ['files', 'rules'],
            properties: {
              files: { description: 'The paths, written as in .gitignore.', ...patterns },
              containing: { description: 'Only the lines that hold this text.', type: 'string' },
              rules,
            },
          },
        },
      },
    },
    docs: {
      ...section,
      properties: {
        terms: {
          description: 'For each word or phrase to avoid in the docs, the one to write.',
          type: 'object',
          'x-expected': 'a map',
          additionalProperties: text,
        },
      },
    },
    commit: COMMIT_SCHEMA,
    task: {
      ...section,
      properties: {
        maxRounds: {
          description: 'How many verdicts may send a task back before you decide. Without it, 3.',
          type: 'integer',
          minimum: 1,
          'x-expected': 'a whole number, 1 or more',
        },
      },
    },
    gate: GATE_SCHEMA,
    guard: GUARD_SCHEMA,
    afterEdit: AFTER_EDIT_SCHEMA,
  },
};
