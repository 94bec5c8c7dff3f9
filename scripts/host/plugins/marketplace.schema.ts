// The fields whose wrong shape makes Claude Code reject a whole marketplace.
import { filledText, text, textList } from '../schema-parts.ts';
import { person } from './metadata.schema.ts';

export const MARKETPLACE_SCHEMA = {
  type: 'object',
  required: ['name', 'owner', 'plugins'],
  properties: {
    name: filledText,
    owner: person,
    plugins: { type: 'array' },
    description: text,
    version: text,
    metadata: {
      type: 'object',
      properties: { description: text, version: text, pluginRoot: text },
    },
    allowCrossMarketplaceDependenciesOn: textList,
  },
};
