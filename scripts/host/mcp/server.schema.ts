// One MCP server whose type is known. Keys that are not named here are ignored.
import { filledText, flag, text, textList, textMap, when } from '../schema-parts.ts';
import { REMOTE_TYPES } from './servers.ts';

const common = {
  type: text,
  timeout: { type: 'integer', minimum: 1, 'x-expected': 'a whole number of milliseconds above 0' },
  alwaysLoad: flag,
};

export const LOCAL_FIELDS = { ...common, command: filledText, args: textList, env: textMap };

export const REMOTE_FIELDS = {
  ...common,
  url: text,
  headers: textMap,
  headersHelper: text,
  oauth: {
    type: 'object',
    properties: { clientId: text, callbackPort: { type: 'integer' }, scopes: text },
  },
  tools: { type: 'array', items: { type: 'object' } },
};

export const SERVER_SCHEMA = {
  ...when('type', REMOTE_TYPES, { required: ['url'], properties: REMOTE_FIELDS }),
  else: { type: 'object', required: ['command'], properties: LOCAL_FIELDS },
};
