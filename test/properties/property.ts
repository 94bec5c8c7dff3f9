// The same inputs on every run. For a longer search: PROPERTY_RUNS=100 PROPERTY_SEED=7 pnpm test properties
import fc from 'fast-check';

const SEED = Number(process.env.PROPERTY_SEED ?? 1);
/** Multiplies each property's number of runs. */
const FACTOR = Number(process.env.PROPERTY_RUNS ?? 1);

/** Fails with the smallest input for which `check` throws. */
export function forAll<Input>(
  runs: number,
  inputs: fc.Arbitrary<Input>,
  check: (input: Input) => void | Promise<void>,
) {
  const property = fc.asyncProperty(inputs, async (input) => {
    await check(input);
  });
  return fc.assert(property, { seed: SEED, numRuns: Math.ceil(runs * FACTOR) });
}

/** The spans anywhere in `value` that do not lie in `text`. */
export function straySpans(value: unknown, text: string, seen = new Set<object>()): object[] {
  if (typeof value !== 'object' || value === null || seen.has(value)) return [];
  seen.add(value);
  const { start, end } = value as Record<string, unknown>;
  const isSpan = typeof start === 'number' && typeof end === 'number';
  if (isSpan && !(start >= 0 && start <= end && end <= text.length)) return [{ start, end }];
  const parts = value instanceof Map ? [...value.values()] : Object.values(value);
  return parts.flatMap((part) => straySpans(part, text, seen));
}
