// Hides credentials in a report, those that a hook may have taken from its surroundings included.
import { maskFor, valuesOf, type Mask } from '../secrets/mask.ts';
import { isJsonObject } from '../syntax/json-object.ts';
import { mergedTexts } from '../workspace/loading/settings-layers.ts';
import type { Declared } from './gather.ts';
import type { Raised } from './session.ts';
import type { Replay } from './report.ts';
import type { HookRun } from './run.ts';

export function conceal(
  report: Replay,
  { request, session, payload }: Raised,
  hooks: readonly Declared[],
  runs: readonly HookRun[],
): Replay {
  const variables = { ...request.env, ...mergedTexts(session.layers, 'env') };
  const texts = new Set([
    ...Object.entries(variables).map(([name, value]) => `${name}=${JSON.stringify(value)}`),
    ...[...session.layers, ...hooks.map(({ block }) => block)].map(({ file }) => file.text),
    ...runs.flatMap(({ envFile, run }) => [envFile, run.stdout, run.stderr]),
    JSON.stringify(payload, null, 1),
  ]);
  return masked(report, maskFor([...texts].flatMap((text) => valuesOf(text)))) as Replay;
}

/** The report's own vocabulary, which a value's fragment must not turn into another word. */
const OWN_WORDS = /^(verdict|status|cause|ending|decision|scope|event|rule)$/;

function masked(value: unknown, mask: Mask, isOwn = true): unknown {
  if (typeof value === 'string') return mask(value);
  if (Array.isArray(value)) return value.map((item) => masked(item, mask, isOwn));
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => {
      if (!isOwn) return [mask(key), masked(item, mask, false)];
      const isGiven = key === 'payload' || key === 'updatedInput';
      return [key, OWN_WORDS.test(key) ? item : masked(item, mask, !isGiven)];
    }),
  );
}
