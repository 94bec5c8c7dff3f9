// Works out which setting a key that Claude Code does not read was meant to be.
import { isDeepStrictEqual } from 'node:util';
import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import validate from '../../../host/settings/generated/settings.validator.ts';
import { DEAD_KEYS, FOREIGN_KEYS, isDefaultValue } from '../../../host/settings/keys.ts';
import { keysAt } from '../../../host/settings/schema-lookup.ts';
import { nearestName, respelling } from '../../../syntax/spelling.ts';
import { nodeAt, plainValue, type DataNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { EFFECTS, isRedundantRule, settingsPermissions } from '../../subjects/permissions.ts';
import type { StrayKey } from '../../subjects/settings.ts';

export interface Intent {
  /** The setting that was meant. */
  path: string[];
  /** `misspelled`: it is in the right object. */
  kind: 'misspelled' | 'misplaced';
  isGuess: boolean;
}

/** At the top level, any tool may have a key with such a name. */
const COMMON_WORD =
  /^(allowed|autoApprove|block(ed)?|confirm|denied|effort|environment|mode|(allow|black|block|deny|white)list)$/;

export const intentOf = memoize((stray: StrayKey): Intent | undefined => {
  const { path: parent, entry, known } = stray;
  if (DEAD_KEYS.has(entry.key) || HOOK_EVENTS.has(entry.key)) return undefined;
  const intent = (path: string[], isGuess: boolean): Intent => {
    const isInPlace = path.slice(0, -1).join() === parent.join();
    return { path, kind: isInPlace ? 'misspelled' : 'misplaced', isGuess };
  };

  const respelled = respelling(entry.key, known);
  if (respelled) return intent([...parent, respelled], false);
  const elsewhere = otherPlaces(stray).find((path) => accepts(path, entry.value));
  if (elsewhere) return intent(elsewhere, parent.length === 0 && COMMON_WORD.test(entry.key));
  // "mode" and "agents" are words in their own right.
  const nearest = /^(mode|agents|models)$/.test(entry.key)
    ? undefined
    : nearestName(entry.key, known);
  const path = nearest === undefined ? undefined : [...parent, nearest];
  return path && accepts(path, entry.value) ? intent(path, true) : undefined;
});

/** Whether nothing is lost: the value is empty or the default, or other settings do its job. */
function isRedundant({ entry }: StrayKey, { path }: Intent, setup: Setup): boolean {
  const wanted = plainValue(entry.value);
  const inForce = setup.settings.flatMap(({ root }) => nodeAt(root, ...path) ?? []).map(plainValue);
  if (inForce.length === 0 && isDefaultValue(path.join('.'), wanted)) return true;
  const effect = EFFECTS.find((name) => path.join('.') === `permissions.${name}`);
  const isInForce = (value: unknown): boolean =>
    inForce.flat().some((other) => isDeepStrictEqual(other, value)) ||
    (!!effect && isRedundantRule(String(value), effect, settingsPermissions(setup), setup));
  return isEmpty(entry.value) || [wanted].flat().every(isInForce);
}

/** A stray `hooks` key is left to the rules about hooks. */
export function needsMending(stray: StrayKey, intent: Intent, setup: Setup): boolean {
  return intent.path[0] !== 'hooks' && !isRedundant(stray, intent, setup);
}

export function isEmpty(node: DataNode): boolean {
  if (node.type === 'list') return node.items.length === 0;
  return node.type === 'map'
    ? node.entries.every(({ value }) => isEmpty(value))
    : node.value === null;
}

function otherPlaces({ path: parent, entry: { key } }: StrayKey): string[][] {
  const exactly = (known: Iterable<string>): string | undefined =>
    [...known].find((name) => name === key) ?? respelling(key, known);
  // `sandbox.network.allow` is no permission list, and `statusLine.model` no model.
  const isInSandbox = parent[0] === 'sandbox';
  if (!isInSandbox && parent.length > 0 && parent[0] !== 'permissions') return [];
  const parents = isInSandbox
    ? [['sandbox'], ['sandbox', 'network'], ['sandbox', 'filesystem']]
    : [['permissions'], []];
  const foreign = isInSandbox ? undefined : FOREIGN_KEYS.get(exactly(FOREIGN_KEYS.keys()) ?? '');
  return [
    ...(key.includes('.') ? [[...parent, ...key.split('.')]] : []),
    ...(foreign === undefined ? [] : [foreign.split('.')]),
    ...parents.flatMap((at) => {
      const name = exactly(keysAt(at));
      return name === undefined ? [] : [[...at, name]];
    }),
  ];
}

/** A value of another type shows that the key means something else, perhaps to another tool. */
function accepts(path: string[], value: DataNode): boolean {
  return validate(path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), plainValue(value)));
}
