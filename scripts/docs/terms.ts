import { dirname, join } from 'node:path';
import { entriesOf, nodeAt } from '../syntax/tree.ts';
import { readConfig } from '../workspace/config/config-file.ts';
import { Disk } from '../workspace/disk.ts';
import { upFrom } from '../workspace/paths.ts';
import type { Page } from './page.ts';

/** From `docs.terms`: each spelling to avoid, with its replacement. The nearest file wins. */
export function termsFor({ file, project }: Page, userFolder: string): Map<string, string> {
  const folders = upFrom(dirname(file.path), project.root).toReversed();
  const configs = [
    readConfig(new Disk(), userFolder),
    ...folders.map((folder) => readConfig(project.disk, join(folder, '.claude'))),
  ];
  const entries = configs.flatMap((config) => entriesOf(nodeAt(config?.root, 'docs', 'terms')));
  const terms = new Map(
    entries.flatMap(({ key, value }) =>
      value.type === 'string' && key.trim() && value.value.trim()
        ? spellingsOf(key, value.value)
        : [],
    ),
  );
  return new Map([...terms].filter(([avoided, wanted]) => avoided !== wanted));
}

/** As written, and as it would start a sentence. */
function spellingsOf(avoided: string, wanted: string): [string, string][] {
  const capital = (term: string): string => term.charAt(0).toUpperCase() + term.slice(1);
  const atStart = wanted === wanted.toLowerCase() ? capital(wanted) : wanted;
  return [
    [capital(avoided), atStart],
    [avoided, wanted],
  ];
}
