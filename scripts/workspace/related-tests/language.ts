import type { ProjectFiles } from '../project/project-files.ts';

/**
 * How one language's tests reach its sources. Each side is put into keys, and a test and a source
 * that share a key are related. So every file is read once, however many others ask about it.
 */
export interface Language {
  /** Keys for all that a test refers to. */
  referencesOf(test: string, project: ProjectFiles): string[];
  /** Keys by which a test may refer to a source. */
  addressesOf(source: string, project: ProjectFiles): Addresses;
}

interface Addresses {
  /** Of the file itself. */
  direct: string[];
  /** Of what it declares, as reached through a package; or of a unit that is tested as one. */
  indirect: string[];
}

/** The key of a name that means something only within a module or a package. */
export function member(scope: string, name: string): string {
  return `${scope}#${name}`;
}
