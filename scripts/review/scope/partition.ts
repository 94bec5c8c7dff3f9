/**
 * Cuts a list into the fewest runs that each weigh at most `limit`, and of those into the ones whose
 * heaviest is lightest. An item over the limit makes a run of its own.
 */
export function evenRuns<Item>(
  items: readonly Item[],
  weigh: (item: Item) => number,
  limit: number,
): Item[][] {
  const weighed = items.map((item) => ({ item, weight: weigh(item) }));
  const fewest = fill(weighed, limit).length;
  let [tooLow, enough] = [0, limit];
  while (enough - tooLow > 1) {
    const middle = Math.floor((tooLow + enough) / 2);
    if (fill(weighed, middle).length > fewest) tooLow = middle;
    else enough = middle;
  }
  return fill(weighed, enough);
}

function fill<Item>(
  weighed: readonly { item: Item; weight: number }[],
  capacity: number,
): Item[][] {
  const runs: Item[][] = [];
  let load = Infinity;
  for (const { item, weight } of weighed) {
    if (load + weight > capacity) {
      runs.push([]);
      load = 0;
    }
    runs.at(-1)?.push(item);
    load += weight;
  }
  return runs;
}
