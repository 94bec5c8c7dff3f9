// Finds each predicted item in what Claude Code showed.
import { BUILT_IN_AGENTS, BUILT_IN_SKILLS, REPLACEABLE_COMMANDS } from '../host/built-ins.ts';
import { slotOf } from '../workspace/loading/clashes.ts';
import { identityOf, never, type Loadable } from '../workspace/loading/loadable.ts';
import { listingOf, type Listing, type Observation } from './observation.ts';

export interface Sighting {
  predicted: Loadable;
  /** Undefined where this build does not tell. */
  loaded: boolean | undefined;
  listing: Listing | undefined;
}

const BUILT_IN_SLOTS = [
  ...[...BUILT_IN_SKILLS, ...REPLACEABLE_COMMANDS].map((name) => slotOf({ kind: 'skill', name })),
  ...BUILT_IN_AGENTS.map((name) => slotOf({ kind: 'agent', name })),
];

/** The observation's files are real paths in the original. */
export function sightingsOf(predicted: Loadable[], observation: Observation): Sighting[] {
  const expected = predicted.filter(({ loads }) => loads === 'at-start' || loads === 'contested');
  const takenSlots = new Set([...BUILT_IN_SLOTS, ...expected.map(slotOf)]);
  const fileOf = ({ kind, path }: Loadable): string => `${kind} ${identityOf(path)}`;
  const takenFiles = new Set(expected.map(fileOf));
  const listedSlots = new Set(expected.filter(({ listed }) => listed).map(slotOf));
  return [...predicted, ...surprises(predicted, observation)].map((item) => {
    // A name is evidence only for the one item that can be its bearer.
    const ownsName = item.loads === 'at-start' || !takenSlots.has(slotOf(item));
    const isSecondWay = item.loads === 'never' && takenFiles.has(fileOf(item));
    if (isSecondWay && !ownsName) return { predicted: item, loaded: false, listing: undefined };
    const { loaded, listing } = look(item, ownsName, observation);
    const ownsEntry = item.listed === true || !listedSlots.has(slotOf(item));
    return { predicted: item, loaded, listing: ownsEntry ? listing : undefined };
  });
}

function look(
  { kind, name, path, description, loads }: Loadable,
  ownsName: boolean,
  { names, files, listings }: Observation,
): Omit<Sighting, 'predicted'> {
  const real = identityOf(path);
  if (kind === 'memory' || kind === 'rule' || kind === 'import') {
    return { loaded: files.memory?.includes(real), listing: undefined };
  }
  if (kind === 'plugin' || kind === 'output-style') {
    const loaded = names[kind]?.some((found) => ownsName && found === name);
    return { loaded: loads === 'contested' ? undefined : loaded, listing: undefined };
  }
  const group = kind === 'agent' ? 'agent' : 'skill';
  const text = listings[group];
  const listing = name && text ? listingOf(text, name, description) : undefined;
  const isListed = listing !== undefined && listing !== 'unlisted';
  const isNamed = isListed || names[group]?.some((found) => found === name);
  const loaded = ownsName && name ? isNamed : files[group]?.includes(real);
  return { loaded, listing: loaded ? listing : undefined };
}

/** Files that loaded and that the prediction does not mention. */
function surprises(predicted: Loadable[], { files }: Observation): Loadable[] {
  const known = new Set(predicted.map(({ path }) => identityOf(path)));
  return (['memory', 'skill', 'agent'] as const).flatMap((kind) =>
    (files[kind] ?? [])
      .filter((path) => !known.has(path))
      .map((path) => ({ kind, path, ...never('claire knows no way for it to load') })),
  );
}
