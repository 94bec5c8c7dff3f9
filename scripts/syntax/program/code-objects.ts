// The objects that Python or JavaScript builds: from literals, spreads, variables and assignments.
import { branchesAt } from '../branch.ts';
import { contains } from '../span.ts';
import { entriesOf, mapNode, nodeAt, scalarNode } from '../tree.ts';
import type { DataNode, Entry, MapNode } from '../tree.ts';
import type { Chain, Link } from './chain.ts';
import { isChange, mayBeDiverted, originsOf, usesOf, type Origin } from './code-origins.ts';
import { assignedValue, type Code } from './code.ts';
import { objectLiteral, variants, wordNode, type Choose, type Literal } from './literal.ts';
import { HOLE, is, spanOver, type Token } from './tokens.ts';

const MAX_DEPTH = 4;
const REMOVER = /\.(pop|clear)$/;

/** Each form that the origin's object may take. Empty when it is no object. */
export function objectsAt(code: Code, origin: Origin): Literal[] {
  return variants((choose) => buildObject(code, origin, choose) ?? []).flat();
}

function buildObject(code: Code, root: Origin, choose: Choose): Literal | undefined {
  let isPartial = false;

  function objectAt({ value, trail }: Origin, depth: number): MapNode | undefined {
    const literal = objectLiteral(value, (inner) => lookup(inner, depth + 1));
    const uses = literal ? trail.flatMap((definition) => usesOf(code, definition)) : [];
    if (!literal || uses.some(removes)) return undefined;
    const changes = uses.filter(
      (use) => isChange(use) && !contains(spanOver(value), use.span.start),
    );
    isPartial ||= literal.isPartial || changes.length > 0 || depth > 0;
    // Assignments to one key in different branches are alternatives.
    const chosen = [...new Set(changes.map(({ name }) => name))].flatMap((name) => {
      const rivals = changes.filter((change) => change.name === name);
      const areAlternatives = rivals.every((rival) => isInOwnBranch(code, rival, rivals));
      return areAlternatives ? (choose(rivals) ?? []) : rivals;
    });
    return chosen.reduce((object, change) => changed(object, change, depth + 1), literal.object);
  }

  function changed(object: MapNode, change: Chain, depth: number): MapNode {
    const path = change.links.slice(1);
    const last = path.pop();
    if (!last || last.name === HOLE) return object;
    if (last.args) {
      const added = last.name === 'update' ? lookup(last.args[0] ?? [], depth) : undefined;
      return withEntries(object, path, entriesOf(added));
    }
    const written = assignedValue(code, change);
    const value = lookup(written, depth) ?? scalarNode(spanOver(written), undefined);
    return withEntries(object, path, [{ key: last.name, keySpan: last.span, value }]);
  }

  function lookup(value: Token[], depth: number): DataNode | undefined {
    const origin = depth > MAX_DEPTH ? undefined : choose(originsOf(code, value));
    if (!origin) return undefined;
    const [only, ...rest] = origin.value;
    if (only?.kind !== 'string') return objectAt(origin, depth);
    const word = rest.length === 0 ? wordNode(only.span, only.text) : undefined;
    return word && !mayBeDiverted(code, origin) ? word : undefined;
  }

  const object = objectAt(root, 0);
  return object && { object, isPartial };
}

function isInOwnBranch({ blocks }: Code, change: Chain, rivals: Chain[]): boolean {
  const [block] = branchesAt(blocks, change.span.start);
  return rivals.every(
    (rival) => rival === change || (block && !contains(block.span, rival.span.start)),
  );
}

function removes({ before, name }: Chain): boolean {
  return is(before, 'del', 'delete') || REMOVER.test(name);
}

/** Adds entries to the map at `path`, if there is one. */
function withEntries(object: MapNode, [link, ...path]: Link[], added: Entry[]): MapNode {
  if (!link) return mapNode(object.span, [...object.entries, ...added]);
  const inner = nodeAt(object, link.name);
  if (inner?.type !== 'map') return object;
  const value = withEntries(inner, path, added);
  const entries = object.entries.map((entry) =>
    entry.key === link.name ? { ...entry, value } : entry,
  );
  return mapNode(object.span, entries);
}
