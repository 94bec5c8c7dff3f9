// The cost of memory, rules and imports.
import { basename } from 'node:path';
import { isTriggeredBy, type Loadable } from '../workspace/loading/loadable.ts';
import { isWithin } from '../workspace/paths.ts';
import type { ContextItem } from './report.ts';
import { sizeOf, type Survey } from './survey.ts';

const INSTRUCTIONS: readonly Loadable['kind'][] = ['memory', 'rule', 'import'];

export function instructionItems(survey: Survey): ContextItem[] {
  const instructions = survey.predicted.filter(({ kind }) => INSTRUCTIONS.includes(kind));
  const waiting = instructions
    .filter(({ loads }) => loads === 'by-path')
    .sort((a, b) => turnOf(a, survey) - turnOf(b, survey));
  return [...instructions.filter(({ loads }) => loads === 'at-start'), ...waiting].map((item) => ({
    ...survey.describe(item),
    ...timingOf(item, survey),
    ...sizeOf(survey.contentOf(item).body),
    importedBy: item.importedAt && survey.shown(item.importedAt.path),
  }));
}

/** For what is sent unasked, be it at the start or later. */
export function timingOf(item: Loadable, survey: Survey): Pick<ContextItem, 'layer' | 'triggered'> {
  const { reading } = survey.place;
  if (item.loads !== 'by-path') return { layer: 'always' };
  return {
    layer: 'by-path',
    triggered: reading === undefined ? undefined : isTriggeredBy(item, reading),
  };
}

/** After a read come the machine's rules, the subfolders' files, the project's rules, AGENTS.md. */
function turnOf(item: Loadable, survey: Survey): number {
  const { source } = survey.describe(item);
  if (source === 'managed' || source === 'user') return 0;
  if (basename(survey.originOf(item).path) === 'AGENTS.md') return 3;
  return item.trigger && !isWithin(item.trigger.folder, survey.place.folder) ? 1 : 2;
}
