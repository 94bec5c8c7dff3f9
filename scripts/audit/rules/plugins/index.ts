import type { Rule } from '../../rule.ts';
import marketplaceEntryDuplicate from './marketplace-entry-duplicate.ts';
import marketplaceEntryIgnored from './marketplace-entry-ignored.ts';
import marketplaceEntryInvalid from './marketplace-entry-invalid.ts';
import marketplaceInvalid from './marketplace-invalid.ts';
import marketplaceMisplaced from './marketplace-misplaced.ts';
import marketplaceNameInvalid from './marketplace-name-invalid.ts';
import marketplaceSkillUnlisted from './marketplace-skill-unlisted.ts';
import marketplaceSourceForm from './marketplace-source-form.ts';
import marketplaceSourceMissing from './marketplace-source-missing.ts';
import marketplaceStrictConflict from './marketplace-strict-conflict.ts';
import pluginComponentsMisplaced from './plugin-components-misplaced.ts';
import pluginComponentsProjectOnly from './plugin-components-project-only.ts';
import pluginDefaultDisplaced from './plugin-default-displaced.ts';
import pluginDependencyUnknown from './plugin-dependency-unknown.ts';
import pluginKeyMisspelled from './plugin-key-misspelled.ts';
import pluginManifestInvalid from './plugin-manifest-invalid.ts';
import pluginManifestMisplaced from './plugin-manifest-misplaced.ts';
import pluginMetadataInvalid from './plugin-metadata-invalid.ts';
import pluginNameInvalid from './plugin-name-invalid.ts';
import pluginPathForm from './plugin-path-form.ts';
import pluginPathMissing from './plugin-path-missing.ts';
import pluginPathStale from './plugin-path-stale.ts';

export default [
  pluginComponentsMisplaced,
  pluginComponentsProjectOnly,
  pluginDefaultDisplaced,
  pluginDependencyUnknown,
  pluginKeyMisspelled,
  pluginManifestInvalid,
  pluginManifestMisplaced,
  pluginMetadataInvalid,
  pluginNameInvalid,
  pluginPathForm,
  pluginPathMissing,
  pluginPathStale,
  marketplaceEntryDuplicate,
  marketplaceEntryIgnored,
  marketplaceEntryInvalid,
  marketplaceInvalid,
  marketplaceMisplaced,
  marketplaceNameInvalid,
  marketplaceSkillUnlisted,
  marketplaceSourceForm,
  marketplaceSourceMissing,
  marketplaceStrictConflict,
] satisfies Rule[];
