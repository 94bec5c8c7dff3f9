// Turns the errors of a precompiled ajv validator into faults with a position and plain words.
import type { ErrorObject } from 'ajv';
import { entryOf, nodeAt, plainValue, type DataNode, type Entry } from './tree.ts';

export type Validator = ((data: unknown) => boolean) & { errors?: ErrorObject[] | null };

export type SchemaFault = {
  /** The keys and indexes that lead to `node`. */
  path: string[];
  node: DataNode;
} & (
  | { kind: 'missing-key'; key: string }
  | { kind: 'unknown-key'; entry: Entry; known: string[] }
  /** `expected` completes "must be ...". */
  | { kind: 'wrong-value'; expected: string; types: string[]; choices: string[] }
);

/** In a schema, this keyword words what a value must be, where the generated phrase would not do. */
export const WORDING_KEYWORD = 'x-expected';

const TYPE_PHRASES: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  integer: 'a whole number',
  null: 'null',
  number: 'a number',
  object: 'an object',
  string: 'a string',
};

/** One fault for each wrong value, missing key or unknown key. */
export function schemaFaults(validate: Validator, root: DataNode): SchemaFault[] {
  if (validate(plainValue(root))) return [];
  const errors = (validate.errors ?? []).filter(
    ({ keyword }) => !/^(if|anyOf|oneOf)$/.test(keyword),
  );
  const byValue = new Map<string, ErrorObject[]>();
  for (const error of errors) {
    byValue.set(error.instancePath, [...(byValue.get(error.instancePath) ?? []), error]);
  }
  const pointers = [...byValue.keys()];
  return [...byValue].flatMap(([pointer, own]) => {
    const path = pointer.split('/').slice(1).map(unescapePointer);
    const node = nodeAt(root, ...path) ?? root;
    const aboutKeys = own.flatMap((error) => keyFault(error, path, node));
    // Where one alternative fits the value's type, the others' complaints about it are noise.
    const isRightType =
      aboutKeys.length > 0 || pointers.some((other) => other.startsWith(`${pointer}/`));
    const aboutValue = own.filter(
      ({ keyword }) => !/^(required|additionalProperties)$/.test(keyword),
    );
    return isRightType ? aboutKeys : [valueFault(aboutValue, path, node)];
  });
}

/** What a value is, to follow "not". */
export function describeType(node: DataNode): string {
  if (node.type === 'boolean' || node.type === 'null') return String(node.value);
  return { map: 'an object', list: 'a list', string: 'a string', number: 'a number' }[node.type];
}

function keyFault(error: ErrorObject, path: string[], node: DataNode): SchemaFault[] {
  const params = error.params as { missingProperty?: string; additionalProperty?: string };
  if (params.missingProperty !== undefined) {
    return [{ kind: 'missing-key', path, node, key: params.missingProperty }];
  }
  const entry =
    params.additionalProperty === undefined ? undefined : entryOf(node, params.additionalProperty);
  const known = Object.keys((error.parentSchema?.properties ?? {}) as object);
  return entry ? [{ kind: 'unknown-key', path, node, entry, known }] : [];
}

function valueFault(errors: ErrorObject[], path: string[], node: DataNode): SchemaFault {
  const valuesOf = (keyword: string): unknown[] =>
    errors.filter((error) => error.keyword === keyword).flatMap(({ schema }) => schema);
  const types = valuesOf('type').map(String);
  const allowed = [...valuesOf('enum'), ...valuesOf('const')];
  const worded = errors.flatMap(
    ({ parentSchema }) => (parentSchema?.[WORDING_KEYWORD] ?? []) as string[],
  );
  const limits = errors
    .filter(({ keyword }) => !/^(type|enum|const)$/.test(keyword))
    .map(({ message = '' }) => message.replace(/^must (be )?/, ''));
  const phrases = [
    worded,
    allowed.map((value) => JSON.stringify(value)),
    limits,
    types.map((type) => TYPE_PHRASES[type] ?? type),
  ].find((candidates) => candidates.length > 0);
  const expected = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(new Set(phrases));
  const choices = allowed.filter((value) => typeof value === 'string');
  return { kind: 'wrong-value', path, node, expected, types, choices };
}

function unescapePointer(step: string): string {
  return step.replaceAll('~1', '/').replaceAll('~0', '~');
}
