// What is wrong in a claire.yaml, in the words that both the audit and the hooks use.
import { oneOf, quote } from '../../syntax/phrases.ts';
import { describeType, schemaFaults, type SchemaFault } from '../../syntax/schema.ts';
import type { Span } from '../../syntax/span.ts';
import { nearestName } from '../../syntax/spelling.ts';
import { entriesOf, itemsOf, nodeAt, stringAt, type DataNode } from '../../syntax/tree.ts';
import { compilePattern } from '../../syntax/user-pattern.ts';
import type { ParsedYaml } from '../../syntax/yaml.ts';
import validate from './generated/config.validator.ts';

export interface ConfigFault {
  /** The keys and indexes that lead to the faulty value; none when it is the whole file. */
  path: string[];
  at: Span;
  message: string;
}

export function configFaults({ root, fault }: ParsedYaml): ConfigFault[] {
  if (fault?.excess)
    return [
      { path: [], at: fault.span, message: `None of this file applies, because ${fault.excess}.` },
    ];
  if (fault) {
    const message = `None of this file applies, because it does not parse. ${fault.problem}.${quotingHint(fault.problem)}`;
    return [{ path: [], at: fault.span, message }];
  }
  return [
    ...schemaFaults(validate, root).map(describe),
    ...entriesOf(nodeAt(root, 'audit', 'naming')).flatMap(({ key }) =>
      badPattern(root, ['audit', 'naming', key], 'name'),
    ),
    ...itemsOf(nodeAt(root, 'afterEdit')).flatMap((_, index) =>
      badPattern(root, ['afterEdit', String(index), 'forbid'], 'text'),
    ),
  ];
}

/** Commands and patterns are full of the signs that YAML reads as its own. */
function quotingHint(problem: string): string {
  const isAboutSigns = /flow-(map|seq)-start|escape sequence|^Nested mappings|reserved/.test(
    problem,
  );
  return isAboutSigns ? ' Put the value in single quotes.' : '';
}

function badPattern(root: DataNode, path: string[], subject: string): ConfigFault[] {
  const written = stringAt(root, ...path);
  const compiled = written && compilePattern(written.value);
  if (!written || typeof compiled !== 'string') return [];
  const message = `No ${subject} is checked against this, because it is not a regular expression. ${compiled}.`;
  return [{ path, at: written.span, message }];
}

function describe(fault: SchemaFault): ConfigFault {
  const { path, node } = fault;
  if (fault.kind === 'missing-key') {
    const message = `This entry has no effect without ${quote(fault.key)}. Add it.`;
    return { path, at: node.span, message };
  }
  if (fault.kind === 'unknown-key') {
    const { key, keySpan } = fault.entry;
    const nearest = nearestName(key, fault.known);
    const hint = nearest ? `Did you mean ${quote(nearest)}?` : `Write ${oneOf(fault.known)}.`;
    const message = `claire ignores the key ${quote(key)}. ${hint}`;
    return { path: [...path, key], at: keySpan, message };
  }
  const found = node.type === 'string' ? quote(node.value) : describeValue(node);
  return { path, at: node.span, message: `This value must be ${fault.expected}, not ${found}.` };
}

function describeValue(node: DataNode): string {
  return node.type === 'number' ? String(node.value) : describeType(node);
}
