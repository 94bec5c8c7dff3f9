// Words the faults that a schema finds, and mends those that have an obvious repair.
import { listSource, objectSource, replaceMember, sourceOf } from '../syntax/json-edit.ts';
import { oneOf, quote, series } from '../syntax/phrases.ts';
import { describeType, type SchemaFault } from '../syntax/schema.ts';
import { spanAt } from '../syntax/span.ts';
import { nearestName } from '../syntax/spelling.ts';
import { entriesOf, stringAt, type DataNode, type Entry } from '../syntax/tree.ts';
import type { SourceFile } from '../workspace/disk.ts';
import { edit, renameKey, replace, setString, unsafe, type Fix } from './fix.ts';
import type { Problem } from './rule.ts';

type Fault<Kind> = Extract<SchemaFault, { kind: Kind }>;

/** `loss` is the sentence that says what Claude Code does about it. */
export function shapeProblem(file: SourceFile, fault: SchemaFault, loss: string): Problem {
  const { message, ...rest } =
    fault.kind === 'missing-key'
      ? missingKey(file, fault)
      : fault.kind === 'unknown-key'
        ? unknownKey(file, fault)
        : wrongValue(file, fault);
  return { ...rest, message: `${loss} ${message}` };
}

/** Like `shapeProblem`, but the keys that one object lacks are one problem. */
export function shapeProblems(file: SourceFile, faults: SchemaFault[], loss: string): Problem[] {
  const absent = faults
    .filter((fault) => fault.kind === 'missing-key')
    .filter((fault) => !typoOf(fault));
  return faults.flatMap((fault) => {
    if (fault.kind !== 'missing-key' || !absent.includes(fault))
      return shapeProblem(file, fault, loss);
    const keys = absent.filter(({ node }) => node === fault.node).map(({ key }) => key);
    if (keys[0] !== fault.key) return [];
    return { ...shapeProblem(file, fault, loss), message: `${loss} ${addKeys(keys, fault.path)}` };
  });
}

function typoOf({ node, key }: Fault<'missing-key'>): Entry | undefined {
  return entriesOf(node).find((entry) => nearestName(entry.key, [key]));
}

function addKeys(keys: string[], path: string[]): string {
  return `Add ${series(keys.map(quote))}${path.length > 0 ? ` to ${label(path)}` : ''}.`;
}

function missingKey(file: SourceFile, fault: Fault<'missing-key'>): Problem {
  const { node, key, path } = fault;
  const typo = typoOf(fault);
  if (typo) {
    const message = `Write ${quote(key)} in place of ${quote(typo.key)}.`;
    return { file, at: typo.keySpan, message, fix: renameKey(file, typo, key) };
  }
  return { file, at: spanAt(node.span.start, 1), message: addKeys([key], path) };
}

function unknownKey(file: SourceFile, { entry, known }: Fault<'unknown-key'>): Problem {
  const meant = nearestName(entry.key, known);
  const remedy = meant ? `Write ${quote(meant)}.` : `Use only ${oneOf(known)}.`;
  const message = `${quote(entry.key)} is not allowed here. ${remedy}`;
  const fix = meant ? unsafe(renameKey(file, entry, meant)) : undefined;
  return { file, at: entry.keySpan, message, fix };
}

function wrongValue(file: SourceFile, fault: Fault<'wrong-value'>): Problem {
  const { node, path, expected, types } = fault;
  const found = types.length > 0 ? `, not ${describeType(node)}` : '';
  const message = `${path.length > 0 ? label(path) : 'It'} must be ${expected}${found}.`;
  return { file, at: node.span, message, fix: conversion(file, fault) };
}

function conversion(file: SourceFile, fault: Fault<'wrong-value'>): Fix | undefined {
  const { node, types, choices, path } = fault;
  if (node.type !== 'string') return types.includes('string') ? toText(file, node) : undefined;

  const choice = nearestName(node.value, choices);
  if (choice) return unsafe(setString(file, node, choice));
  const isLiteral = types.includes('boolean')
    ? /^(true|false)$/.test(node.value)
    : types.some((type) => /number|integer/.test(type)) && /^[1-9]\d*$/.test(node.value);
  if (isLiteral) return replace(file, node.span, node.value);

  const source = JSON.stringify(node.value);
  if (types.includes('object') && /^(author|owner)$/.test(path.at(-1) ?? '')) {
    return replace(file, node.span, objectSource(file.text, 'name', source));
  }
  if (!types.includes('array')) return undefined;
  if (!/[\s,]/.test(node.value)) return replace(file, node.span, listSource(file.text, source));
  const separator = path.at(-1) === 'args' ? /\s+/ : /(?:(?<!\s)\s+)?,\s*/;
  const items = node.value.split(separator).map((item) => JSON.stringify(item));
  return unsafe(replace(file, node.span, listSource(file.text, items.join(', '))));
}

function toText(file: SourceFile, node: DataNode): Fix | undefined {
  if (node.type === 'number' || node.type === 'boolean') {
    return replace(file, node.span, JSON.stringify(sourceOf(file.text, node)));
  }
  // As package.json writes a repository, or a catalogue writes a component.
  const inner = ['url', 'path', 'source'].map((key) => stringAt(node, key)).find(Boolean);
  return inner && unsafe(edit(file, [replaceMember(file.text, node, JSON.stringify(inner.value))]));
}

/** `"env.PORT"`, `"args[1]"` */
function label(path: string[]): string {
  const steps = path.map((step) => (/^\d+$/.test(step) ? `[${step}]` : `.${step}`));
  return quote(steps.join('').replace(/^\./, ''));
}
