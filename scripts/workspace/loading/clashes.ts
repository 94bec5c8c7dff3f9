// Of several components with one name, one loads.
import { groupBy } from '../group-by.ts';
import { never, type Loadable } from './loadable.ts';

/** `layers`: strongest first. Skills and commands share their names, and `favoured` wins. */
export function settleClashes(layers: Loadable[][], favoured: 'skill' | 'command'): Loadable[] {
  const ranked = layers.flatMap((layer, depth) =>
    layer.map((item) => ({ item, rank: depth + (item.kind === favoured ? 0 : layers.length) })),
  );
  const namesakes = groupBy(ranked, ({ item }) =>
    item.loads === 'at-start' ? [slotOf(item)] : [],
  );
  return ranked.map(({ item, rank }) => {
    if (item.loads !== 'at-start') return item;
    const rivals = (namesakes.get(slotOf(item)) ?? []).filter((other) => other.item !== item);
    const winner = rivals.find((other) => other.rank < rank)?.item;
    // A plugin's command that only the user may invoke leaves the skill to the model.
    if (favoured === 'command' && winner?.listed === false && item.listed) return item;
    if (winner) return { ...item, ...never(`another ${winner.kind} takes its name`) };
    if (!rivals.some((other) => other.rank === rank)) return item;
    return { ...item, loads: 'contested', reason: `another ${item.kind} has the same name` };
  });
}

/** Equal for components that cannot load side by side. */
export function slotOf({ kind, name }: Pick<Loadable, 'kind' | 'name'>): string {
  return `${kind === 'command' ? 'skill' : kind} ${name}`;
}
