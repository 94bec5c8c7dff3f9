import type { Rule } from '../../rule.ts';
import mcpCredentialLiteral from './mcp-credential-literal.ts';
import allowBroad from './settings-allow-broad.ts';
import allowUnrestricted from './settings-allow-unrestricted.ts';
import denyMissing from './settings-deny-missing.ts';
import installUnasked from './settings-install-unasked.ts';
import localCommitted from './settings-local-committed.ts';

/** In the order of the checklist's rows. */
export default [
  allowUnrestricted,
  localCommitted,
  allowBroad,
  denyMissing,
  mcpCredentialLiteral,
  installUnasked,
] satisfies Rule[];
