// What a commitlint configuration in JavaScript or TypeScript says in literals.
import {
  asList,
  asObject,
  asString,
  isSpread,
  isVariable,
  splitAtCommas,
} from '../../syntax/code-nodes.ts';
import { descendants, dottedName, type Property } from '../../syntax/code-nodes.ts';
import { parseCode, type CodeNode } from '../../syntax/code-parser.ts';

/** Stands for a value that only running the file would give. */
export const COMPUTED = Symbol('computed');
/** The key under which an object notes that it has entries that could not be read. */
export const SPREAD = '...';

const SEVERITIES = ['Disabled', 'Warning', 'Error'];
/** A few lines of lists that spread each other could fill the memory. */
const MAX_SPREAD = 1000;

type Constants = ReadonlyMap<string, unknown>;

export function configInScript(source: string): unknown {
  const root = parseCode(source, 'javascript');
  if (!root) return COMPUTED;
  const changed = changedNames(root);
  const constants = new Map<string, unknown>();
  for (const statement of root.children) {
    const [first, second, third] = statement.children;
    if (first?.type === 'export' && third && /^(default|=)$/.test(second?.text ?? ''))
      return valueOf(third, constants);
    if (first?.type === 'AssignmentExpression' && first.children[0]?.text.endsWith('exports'))
      return valueOf(first.children.at(-1), constants);
    const [keyword, ...declared] = (first?.type === 'export' ? second : statement)?.children ?? [];
    for (const [name, , value] of keyword?.type === 'const' ? splitAtCommas(declared) : []) {
      if (name && !changed.has(name.text)) constants.set(name.text, valueOf(value, constants));
    }
  }
  return COMPUTED;
}

/** A list that grows after its declaration does not hold what the declaration says. */
function changedNames(root: CodeNode): Set<string> {
  return new Set(
    descendants(root).flatMap(({ type, children: [object, , key] }) =>
      type === 'MemberExpression' && /^(push|unshift|splice|rules)$/.test(key?.text ?? '')
        ? (object?.text ?? [])
        : [],
    ),
  );
}

function valueOf(node: CodeNode | undefined, constants: Constants): unknown {
  if (!node) return COMPUTED;
  const severity = /^RuleConfigSeverity\.(\w+)$/.exec(dottedName(node))?.[1];
  if (severity) return SEVERITIES.indexOf(severity);
  const items = asList(node);
  if (items) return items.flatMap((item) => itemsOf(item, constants));
  const properties = asObject(node);
  if (properties) return Object.fromEntries(properties.flatMap((it) => entriesOf(it, constants)));
  if (node.type === 'Number' || node.text === 'Infinity') return Number(node.text);
  if (isVariable(node)) return constants.get(node.text) ?? COMPUTED;
  return node.text.includes('${') ? COMPUTED : (asString(node) ?? COMPUTED);
}

function itemsOf([first, operand]: CodeNode[], constants: Constants): unknown[] {
  if (!isSpread(first)) return [valueOf(first, constants)];
  const spread = valueOf(operand, constants);
  return Array.isArray(spread) && spread.length <= MAX_SPREAD ? spread : [COMPUTED];
}

function entriesOf(property: Property, constants: Constants): [string, unknown][] {
  const value = valueOf(property.value, constants);
  if (property.key !== undefined) return [[property.key, value]];
  const isKnown = property.isSpread && typeof value === 'object' && value;
  return isKnown ? Object.entries(value) : [[SPREAD, COMPUTED]];
}
