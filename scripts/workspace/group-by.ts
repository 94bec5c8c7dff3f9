/** Files each item under every one of its keys, in the order given. */
export function groupBy<Item, Key>(
  items: readonly Item[],
  keysOf: (item: Item) => Key[],
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
