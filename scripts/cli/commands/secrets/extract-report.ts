import { followUps, mustRotate } from '../../../extraction/follow-ups.ts';
import type { NamedItem } from '../../../extraction/naming.ts';
import type { Occurrence } from '../../../extraction/occurrences.ts';
import type { Extraction, Left } from '../../../extraction/plan.ts';
import { count, titled } from '../../../syntax/phrases.ts';
import { lineNumberAt } from '../../../syntax/span.ts';
import { alignColumns, printable } from '../../../syntax/terminal.ts';
import type { FileChange } from '../../../workspace/writing/file-change.ts';
import { diffOf, shown, type Proposal, type Status } from '../../proposal.ts';

/** The same for every value, so that not even its length shows. */
const MASKED = '********';

export function proposalFor(plan: Extraction): Proposal {
  const { envFile, moved, skipped, left, mask } = plan;
  const changes = shownChanges(plan);
  const diff = (change: FileChange): string[] => diffOf(change).map(mask);
  const todo = followUps(plan).map(printable);
  return {
    changes,
    preview: [
      titled(`Move to ${shown(envFile.path)}, which only you can read:`, itemLines(moved)),
      titled('Skipped:', itemLines(skipped)),
      titled('Left in place:', left.flatMap(leftLines)),
      ...changes.map((change) =>
        change === plan.writes?.loader
          ? [`Create ${shown(change.path)}, which loads the variables when a session starts.`]
          : diff(change),
      ),
    ],
    outcome: (status) => `${outcomeLines(plan, status, todo).join('\n')}\n`,
    json: {
      envFile: shown(envFile.path),
      items: [...moved, ...skipped].map((item) => itemJson(item, skipped.includes(item))),
      left: left.map((place) => ({
        ...placeJson(place),
        kind: place.kind,
        reason: place.treatment.reason,
      })),
      files: changes.map((change) => ({
        path: shown(change.path),
        action: change.before ? 'change' : 'create',
        diff: `${diff(change).join('\n')}\n`,
      })),
      todo,
    },
  };
}

/** The env file is never shown, and settings that are written twice are shown once. */
function shownChanges({ writes }: Extraction): FileChange[] {
  if (!writes) return [];
  const { ignoring, loader, settings, replacements } = writes;
  const last = replacements.find(({ path }) => path === settings?.path);
  const whole = settings && { ...settings, after: last?.after ?? settings.after };
  const others = replacements.filter((change) => change !== last);
  return [ignoring, loader, whole, ...others].filter((change) => change !== undefined);
}

function outcomeLines(
  { moved, skipped, left, envFile }: Extraction,
  status: Status,
  todo: string[],
): string[] {
  const steps = todo.map((text) => `  - ${text}`);
  if (status === 'unchanged')
    return [
      skipped.length + left.length > 0 ? 'Nothing was moved.' : 'Found no credentials to move.',
    ];
  if (status === 'written')
    return [
      `Moved ${count(moved.length, 'value')} to ${shown(envFile.path)}.`,
      ...titled('Left to do:', steps),
    ];
  return [
    ...titled('Afterwards:', steps),
    '',
    'Nothing was written. To write it, run the same command with --yes.',
    'To change the plan, add --skip <item> or --rename <item>=<NAME>.',
  ];
}

function itemLines(items: readonly NamedItem[]): string[] {
  const rows = items.flatMap(({ id, variable, kind, places }) =>
    places.map((place, index) => [
      ...(index === 0 ? [id, variable, MASKED, kind] : ['', '', '', '']),
      whereIs(place),
    ]),
  );
  return alignColumns(rows);
}

function leftLines(place: Left): string[] {
  const rotation = mustRotate(place) ? ' Git has this file, so rotate the key.' : '';
  return [
    `  ${whereIs(place)}  ${place.kind}`,
    `    ${printable(place.treatment.reason)}${rotation}`,
  ];
}

function itemJson({ id, variable, kind, places }: NamedItem, isSkipped: boolean): object {
  return {
    id,
    variable,
    kind,
    value: MASKED,
    skipped: isSkipped,
    places: places.map((place) => ({ ...placeJson(place), use: place.treatment.use })),
  };
}

function placeJson(place: Occurrence): object {
  return { file: shown(place.file.path), line: lineOf(place), rotate: mustRotate(place) };
}

function whereIs(place: Occurrence): string {
  return `${shown(place.file.path)}:${lineOf(place)}`;
}

function lineOf({ file, span }: Occurrence): number {
  return lineNumberAt(file.text, span.start);
}
