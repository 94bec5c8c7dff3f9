export const GRADES = ['error', 'warning', 'suggestion', 'off'] as const;

const patterns = {
  type: 'array',
  items: { type: 'string', minLength: 1, 'x-expected': 'a path pattern' },
};

const rules = {
  description: 'A new severity for each rule named, or "off".',
  type: 'object',
  additionalProperties: { enum: GRADES },
};

const namePattern = { type: 'string', 'x-expected': 'a regular expression in quotes' };

export const CONFIG_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'claire.yaml',
  type: ['object', 'null'],
  'x-expected': 'a map of settings',
  additionalProperties: false,
  properties: {
    version: { description: 'The format of this file. Without it, 1.', const: 1 },
    audit: {
      type: ['object', 'null'],
      'x-expected': 'a map',
      additionalProperties: false,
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
          properties: { skill: namePattern, command: namePattern, agent: namePattern },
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
  },
};
