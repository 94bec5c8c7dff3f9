import { groupBy } from '../../../workspace/group-by.ts';

type Edge<Node> = readonly [from: Node, to: Node];

/**
 * The sets of nodes that all reach each other (Kosaraju's algorithm). Each comes after those that
 * it reaches, and otherwise as early as its place in `nodes` asks.
 */
export function componentsOf<Node>(nodes: Node[], edges: Edge<Node>[]): Node[][] {
  const forwards = walker(edges);
  const finished = nodes.flatMap(forwards);
  const backwards = walker(edges.map(([from, to]) => [to, from]));
  return finished
    .reverse()
    .map(backwards)
    .filter(({ length }) => length > 0)
    .reverse();
}

/** Gives what a node reaches and no earlier call did, each after all that it reaches itself. */
function walker<Node>(edges: Edge<Node>[]): (start: Node) => Node[] {
  const outgoing = groupBy(edges, ([from]) => [from]);
  const seen = new Set<Node>();
  return (start) => {
    const finished: Node[] = [];
    // A chain of imports may be longer than the call stack allows.
    const trail = seen.has(start) ? [] : [start];
    seen.add(start);
    for (let node = trail.at(-1); node !== undefined; node = trail.at(-1)) {
      const next = outgoing.get(node)?.pop()?.[1];
      if (next === undefined) {
        finished.push(node);
        trail.pop();
      } else if (!seen.has(next)) {
        seen.add(next);
        trail.push(next);
      }
    }
    return finished;
  };
}
