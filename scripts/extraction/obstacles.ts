// What keeps a value in its place although that place could take a reference.
import type { EnvFile } from './env-file.ts';
import type { Place } from './items.ts';
import type { NamedItem } from './naming.ts';
import { overlap, type Occurrence } from './occurrences.ts';
import { isMove } from './places/treatment.ts';

export function withObstacles(occurrences: readonly Occurrence[], envFile: EnvFile): Occurrence[] {
  return occurrences.map((found, index) => {
    const reason = obstacleTo(found, occurrences.slice(0, index), envFile);
    return reason === undefined ? found : { ...found, treatment: { reason } };
  });
}

function obstacleTo(
  { file, treatment }: Occurrence,
  earlier: readonly Occurrence[],
  envFile: EnvFile,
): string | undefined {
  if (!isMove(treatment)) return undefined;
  const { value, requiredName = '', reference, span } = treatment;
  if (value.includes('\0')) return 'No variable can hold a NUL character. Remove it by hand.';
  if ((envFile.variables.get(requiredName) || value) !== value)
    return `${envFile.name} gives ${requiredName} another value. Remove the one that is not meant.`;
  const isShared = earlier.some(
    (other) =>
      other.file === file && isMove(other.treatment) && overlap(other.treatment.span, span),
  );
  return reference && isShared
    ? 'It shares a string with another credential. Run this again afterwards.'
    : undefined;
}

/** An item that cannot move without taking a skipped value with it, as from one permission rule. */
export function entangled(
  moved: readonly NamedItem[],
  skipped: readonly NamedItem[],
): NamedItem | undefined {
  const kept = skipped.flatMap(({ places }) => places);
  const takesKept = ({ file, treatment }: Place): boolean =>
    kept.some((other) => other.file === file && overlap(other.span, treatment.span));
  return moved.find(({ places }) => places.some(takesKept));
}
