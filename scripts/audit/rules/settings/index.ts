import type { Rule } from '../../rule.ts';
import envExpansion from './settings-env-expansion.ts';
import envTilde from './settings-env-tilde.ts';
import fileName from './settings-file-name.ts';
import fileUnread from './settings-file-unread.ts';
import keyDead from './settings-key-dead.ts';
import keyMisplaced from './settings-key-misplaced.ts';
import keyMisspelled from './settings-key-misspelled.ts';
import keyScope from './settings-key-scope.ts';
import keyUnknown from './settings-key-unknown.ts';
import modeScope from './settings-mode-scope.ts';
import modelUnknown from './settings-model-unknown.ts';
import nameMismatch from './settings-name-mismatch.ts';
import nameUnknown from './settings-name-unknown.ts';
import pluginId from './settings-plugin-id.ts';
import serverConflict from './settings-server-conflict.ts';
import serverUnknown from './settings-server-unknown.ts';
import valueIgnored from './settings-value-ignored.ts';
import valueInvalid from './settings-value-invalid.ts';

export default [
  envExpansion,
  envTilde,
  fileName,
  fileUnread,
  keyDead,
  keyMisplaced,
  keyMisspelled,
  keyScope,
  keyUnknown,
  modeScope,
  modelUnknown,
  nameMismatch,
  nameUnknown,
  pluginId,
  serverConflict,
  serverUnknown,
  valueIgnored,
  valueInvalid,
] satisfies Rule[];
