// One item for each value, however many places hold it.
import { createHash } from 'node:crypto';
import { lineAround } from '../syntax/span.ts';
import { groupBy } from '../workspace/group-by.ts';
import { portablePath } from '../workspace/paths.ts';
import { writtenValue, type Occurrence } from './occurrences.ts';
import { isMove, type Move } from './places/treatment.ts';

export interface Place extends Occurrence {
  treatment: Move;
}

export interface Item {
  id: string;
  kind: string;
  value: string;
  requiredName: string | undefined;
  places: Place[];
}

const ID_LENGTH = 5;

export function itemsOf(root: string, occurrences: readonly Occurrence[]): Item[] {
  const places = occurrences.filter((found): found is Place => isMove(found.treatment));
  const seeds = new Map<string, number>();
  return [...groupBy(places, ({ treatment }) => [treatment.value])].flatMap(([value, holders]) =>
    byRequiredName(holders).flatMap(([requiredName, own]) => {
      const [first] = own;
      if (!first) return [];
      const seed = seedOf(root, first, occurrences);
      seeds.set(seed, (seeds.get(seed) ?? 0) + 1);
      const id = createHash('sha256')
        .update(`${seed}\n${seeds.get(seed) ?? 0}`)
        .digest('hex')
        .slice(0, ID_LENGTH);
      const kind = own.find((place) => place.kind !== 'a credential')?.kind ?? first.kind;
      return [{ id, kind, value, requiredName, places: own }];
    }),
  );
}

/** A value that settings give two names needs both. Its other places take the first. */
function byRequiredName(places: Place[]): [string | undefined, Place[]][] {
  const first = places.map(({ treatment }) => treatment.requiredName).find(Boolean);
  return [...groupBy(places, ({ treatment }) => [treatment.requiredName ?? first])];
}

/**
 * An id comes from the place, since a digest would tell something of a weak value, and not from its
 * line's number, which a run that was cut short may have changed.
 */
function seedOf(root: string, place: Place, all: readonly Occurrence[]): string {
  const { file, span, treatment } = place;
  const lead = all.reduce(
    (text, other) => text.replaceAll(writtenValue(other), ''),
    file.text.slice(lineAround(file.text, span.start).start, span.start),
  );
  return [portablePath(root, file.path), treatment.owner, lead.trim()].join('\n');
}
