// The fields whose wrong shape stops a plugin from loading. Paths, hooks and MCP servers are
// checked further on their own.
import { filledText, flag, text, textList, textMap } from '../schema-parts.ts';

const paths = {
  type: ['string', 'array'],
  items: { type: 'string', 'x-expected': 'a path' },
  'x-expected': 'a path or a list of paths',
};

const pathsOrInline = {
  type: ['string', 'array', 'object'],
  items: { type: ['string', 'object'] },
  'x-expected': 'a path, a list of paths or an object',
};

const command = {
  type: 'object',
  'x-expected': 'an object such as { "source": "./commands/name.md" }',
  properties: { source: text, content: text, description: text, allowedTools: textList },
  if: { properties: { content: false } },
  then: { required: ['source'] },
  else: { properties: { source: { not: {}, 'x-expected': 'left out beside "content"' } } },
};

export const USER_OPTION = {
  type: 'object',
  required: ['type', 'title', 'description'],
  additionalProperties: false,
  properties: {
    type: { enum: ['string', 'number', 'boolean', 'directory', 'file'] },
    title: text,
    description: text,
    sensitive: flag,
    required: flag,
    multiple: flag,
    default: { type: ['string', 'number', 'boolean', 'array'] },
    options: textList,
    min: { type: 'number' },
    max: { type: 'number' },
  },
};

const userConfig = {
  type: 'object',
  patternProperties: { '^[A-Za-z_]\\w*$': USER_OPTION },
  additionalProperties: { not: {}, 'x-expected': 'renamed, using only letters, digits and _' },
};

const languageServer = {
  type: 'object',
  required: ['command', 'extensionToLanguage'],
  properties: {
    command: {
      type: 'string',
      pattern: '^(/|[^ ]+$)',
      'x-expected': 'one program, with its arguments in "args"',
    },
    args: textList,
    env: textMap,
    extensionToLanguage: {
      type: 'object',
      patternProperties: { '^\\.': text },
      additionalProperties: { not: {}, 'x-expected': 'renamed to start with a dot' },
    },
  },
};

const monitors = {
  type: ['string', 'array'],
  items: { type: 'object', required: ['name', 'command', 'description'] },
};

const dependency = {
  type: ['string', 'object'],
  pattern: '^[\\w.-]+(@[\\w.-]+)?(@\\^[^@]*)?$',
  required: ['name'],
  'x-expected': "another plugin's name, or an object with its name and version",
};

export const MANIFEST_SCHEMA = {
  type: 'object',
  required: ['name'],
  properties: {
    name: filledText,
    version: text,
    defaultEnabled: flag,
    settings: { type: 'object' },
    skills: paths,
    commands: { ...paths, type: ['string', 'array', 'object'], additionalProperties: command },
    agents: paths,
    outputStyles: paths,
    workflows: paths,
    themes: paths,
    monitors,
    hooks: pathsOrInline,
    mcpServers: pathsOrInline,
    lspServers: { ...pathsOrInline, additionalProperties: languageServer },
    experimental: {
      if: { type: 'object' },
      then: { type: 'object', properties: { themes: paths, monitors } },
    },
    userConfig,
    channels: { type: 'array', items: { type: 'object', required: ['server'] } },
    dependencies: { type: 'array', items: dependency },
  },
};
