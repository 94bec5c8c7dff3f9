// The objects that Python or JavaScript builds: from literals, spreads, variables and assignments.
import { branchesAt } from '../branch.ts';
import { asCall, asMember, asObject, asString, outermostChain } from '../code-nodes.ts';
import type { Member } from '../code-nodes.ts';
import type { CodeNode } from '../code-parser.ts';
import { contains } from '../span.ts';
import { entriesOf, mapNode, nodeAt, scalarNode } from '../tree.ts';
import type { DataNode, Entry, MapNode } from '../tree.ts';
import { isChange, mayBeDiverted, originsOf, readsAlong, type Origin } from './code-origins.ts';
import { assignedValue, functionNamed, type Code } from './code.ts';
import { scalarOf, variants, wordNode, type Choose, type Literal } from './literal.ts';

const MAX_DEPTH = 6;

/** Each form that the origin's object may take. Empty when it is no object. */
export function objectsAt(code: Code, origin: Origin): Literal[] {
  return variants((choose) => buildObject(code, origin, choose) ?? []).flat();
}

function buildObject(code: Code, root: Origin, choose: Choose): Literal | undefined {
  let isPartial = false;

  function objectAt({ value, trail }: Origin, depth: number): MapNode | undefined {
    const properties = value && asObject(value);
    const reads = readsAlong(code, trail);
    if (!properties || reads.some(removesKeys)) return undefined;
    const entries = properties.flatMap(({ key, keySpan, value: inner, isSpread }): Entry[] => {
      if (key !== undefined) return [{ key, keySpan, value: dataAt(inner, depth + 1) }];
      isPartial = true;
      return isSpread ? entriesOf(dataAt(inner, depth + 1)) : [];
    });
    const changes = reads.filter(isChange).map(outermostChain);
    isPartial ||= changes.length > 0 || reads.some((read) => mayBeFilledIn(code, read, trail));
    // Assignments to one key in different branches are alternatives.
    const chosen = [...new Set(changes.map(({ text }) => text))].flatMap((text) => {
      const rivals = changes.filter((change) => change.text === text);
      const areAlternatives = rivals.every((rival) => isInOwnBranch(code, rival, rivals));
      return areAlternatives ? (choose(rivals) ?? []) : rivals;
    });
    const literal = mapNode(value.span, entries);
    return chosen.reduce((object, change) => applyChange(object, change, depth + 1), literal);
  }

  function applyChange(object: MapNode, change: CodeNode, depth: number): MapNode {
    const call = asCall(change);
    const path = membersIn(call?.callee ?? change);
    const { key, keySpan } = path.pop() ?? {};
    const written = call ? call.args[0] : assignedValue(change);
    if (!written || !keySpan || key === undefined) return object;
    const value = dataAt(written, depth);
    return withEntries(object, path, call ? entriesOf(value) : [{ key, keySpan, value }]);
  }

  function dataAt(node: CodeNode, depth: number): DataNode {
    const scalar = scalarOf(asString(node), node.text);
    if (scalar !== undefined || depth > MAX_DEPTH) return scalarNode(node.span, scalar);
    const origin = choose(originsOf(code, node));
    const text = asString(origin?.value);
    const found =
      origin?.value && text !== undefined
        ? !mayBeDiverted(code, origin) && wordNode(origin.value.span, text)
        : origin && objectAt(origin, depth);
    return found || scalarNode(node.outerSpan, undefined);
  }

  const object = objectAt(root, 0);
  return object && { object, isPartial };
}

function isInOwnBranch({ branches }: Code, change: CodeNode, rivals: CodeNode[]): boolean {
  const [block] = branchesAt(branches, change.span.start);
  return rivals.every(
    (rival) => rival === change || (block && !contains(block.span, rival.span.start)),
  );
}

function removesKeys(read: CodeNode): boolean {
  const chain = outermostChain(read);
  const isDeleted = /^del(ete)?$/.test(chain.parent?.children[0]?.type ?? '');
  return isDeleted || /\.(pop|clear)$/.test(asCall(chain)?.name ?? '');
}

/** Whether the object is passed to a function that may add to it, rather than the one that prints it. */
function mayBeFilledIn(code: Code, read: CodeNode, trail: Origin['trail']): boolean {
  const call = asCall(read.parent?.parent);
  if (!call || trail.some(({ value }) => value === read)) return false;
  return call.name === 'Object.assign' || functionNamed(code, call.callee) !== undefined;
}

function membersIn(node: CodeNode): Member[] {
  const member = asMember(node);
  return member ? [...membersIn(member.object), member] : [];
}

/** Adds entries to the map at `path`, if there is one. */
function withEntries(object: MapNode, [member, ...path]: Member[], added: Entry[]): MapNode {
  if (!member) return mapNode(object.span, [...object.entries, ...added]);
  const inner = nodeAt(object, member.key ?? '');
  if (inner?.type !== 'map') return object;
  const value = withEntries(inner, path, added);
  const entries = object.entries.map((entry) =>
    entry.key === member.key ? { ...entry, value } : entry,
  );
  return mapNode(object.span, entries);
}
