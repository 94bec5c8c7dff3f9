import { oneOf, quote } from '../../syntax/phrases.ts';
import { describeType, schemaFaults, type SchemaFault } from '../../syntax/schema.ts';
import { nearestName } from '../../syntax/spelling.ts';
import type { DataNode } from '../../syntax/tree.ts';
import validate from './generated/verdict.validator.ts';
import type { Problem } from './problem.ts';

export function shapeProblems(root: DataNode): Problem[] {
  if (root.type === 'map') return schemaFaults(validate, root).map(describe);
  const message =
    'This is not a verdict. Give the keys "verdict", "summary" and "findings", as YAML or JSON.';
  return [{ path: [], message }];
}

function describe(fault: SchemaFault): Problem {
  const { path, node } = fault;
  if (fault.kind === 'missing-key')
    return { path, message: `${quote(fault.key)} is missing. Add it.` };
  if (fault.kind === 'unknown-key') {
    const { key } = fault.entry;
    const nearest = nearestName(key, fault.known);
    const hint = nearest ? `Did you mean ${quote(nearest)}?` : `Use only ${oneOf(fault.known)}.`;
    return { path: [...path, key], message: `There is no such key. ${hint}` };
  }
  return { path, message: `This must be ${fault.expected}, not ${describeValue(node)}.` };
}

function describeValue(node: DataNode): string {
  if (node.type === 'string') return quote(node.value);
  return node.type === 'number' ? String(node.value) : describeType(node);
}
