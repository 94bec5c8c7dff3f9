// Writes the precompiled validators.
import { SERVER_SCHEMA } from '../host/mcp/server.schema.ts';
import { LISTING_SCHEMA } from '../host/plugins/listing.schema.ts';
import { MANIFEST_SCHEMA } from '../host/plugins/manifest.schema.ts';
import { MARKETPLACE_SCHEMA } from '../host/plugins/marketplace.schema.ts';
import { METADATA_SCHEMA } from '../host/plugins/metadata.schema.ts';
import { SETTINGS_SCHEMA } from '../host/settings/settings.schema.ts';
import { VERDICT_SCHEMA } from '../review/verdict/verdict.schema.ts';
import { CONFIG_SCHEMA } from '../workspace/config/config.schema.ts';
import { emit } from './outputs.ts';
import { validatorFor } from './validators.ts';

const outputs = [
  validatorFor('scripts/host/mcp/server.schema.ts', SERVER_SCHEMA),
  validatorFor('scripts/host/plugins/listing.schema.ts', LISTING_SCHEMA),
  validatorFor('scripts/host/plugins/manifest.schema.ts', MANIFEST_SCHEMA),
  validatorFor('scripts/host/plugins/marketplace.schema.ts', MARKETPLACE_SCHEMA),
  validatorFor('scripts/host/plugins/metadata.schema.ts', METADATA_SCHEMA),
  validatorFor('scripts/host/settings/settings.schema.ts', SETTINGS_SCHEMA),
  validatorFor('scripts/review/verdict/verdict.schema.ts', VERDICT_SCHEMA),
  validatorFor('scripts/workspace/config/config.schema.ts', CONFIG_SCHEMA),
];

emit(outputs, 'generate');
