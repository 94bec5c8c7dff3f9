// An added script must stand alone, so the code that several recipes share is written into each.
import { source } from './recipe.ts';

const IMPORT = "import { findCredentials } from './credentials.mjs';\n";

/** A recipe's script, with recipes/credentials.mjs in place of its import. */
export function withCredentialFinder(name: string): string {
  return source(name).replace(IMPORT, () => source('credentials.mjs').replace(/^export /m, ''));
}
