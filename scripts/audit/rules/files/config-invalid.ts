import { oneOf, quote } from '../../../syntax/phrases.ts';
import { describeType, schemaFaults, type SchemaFault } from '../../../syntax/schema.ts';
import type { Span } from '../../../syntax/span.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { entriesOf, itemsOf, nodeAt, type DataNode, type Entry } from '../../../syntax/tree.ts';
import { compilePattern } from '../../../syntax/user-pattern.ts';
import validate from '../../../workspace/config/generated/config.validator.ts';
import { defineRule } from '../../rule.ts';

type Fault = { at: Span; message: string };

export default defineRule({
  id: 'config-invalid',
  severity: 'warning',
  loses: 'everything',
  summary: 'claire.yaml has an entry that claire cannot use.',
  reason:
    'claire skips a faulty entry and applies the rest. When the file does not parse, none of it applies.',
  on: (setup) => (setup.config ? [setup.config] : []),
  check({ file, root, fault }, { report, ruleIds }) {
    if (fault) {
      report({
        file,
        at: fault.span,
        message: `None of this file applies, because it does not parse. ${fault.problem}.`,
      });
      return;
    }
    const unknownRules = gradedRules(root).filter(({ key }) => !ruleIds.includes(key));
    const faults = [
      ...schemaFaults(validate, root).map(describe),
      ...unknownRules.map((entry) => describeUnknownRule(entry, ruleIds)),
      ...entriesOf(nodeAt(root, 'audit', 'naming')).flatMap(describeBadPattern),
    ];
    for (const found of faults) report({ file, ...found });
  },
});

function gradedRules(root: DataNode): Entry[] {
  const sections = [nodeAt(root, 'audit'), ...itemsOf(nodeAt(root, 'audit', 'overrides'))];
  return sections.flatMap((section) => entriesOf(nodeAt(section, 'rules')));
}

function describeUnknownRule({ key, keySpan }: Entry, ruleIds: readonly string[]): Fault {
  const nearest = nearestName(key, ruleIds);
  const hint = nearest ? `Did you mean ${quote(nearest)}?` : '`claire explain` lists them.';
  return { at: keySpan, message: `This has no effect: there is no rule ${quote(key)}. ${hint}` };
}

function describeBadPattern({ value }: Entry): Fault[] {
  const compiled = value.type === 'string' ? compilePattern(value.value) : undefined;
  if (typeof compiled !== 'string') return [];
  const message = `No name is checked against this, because it is not a regular expression. ${compiled}.`;
  return [{ at: value.span, message }];
}

function describe(fault: SchemaFault): Fault {
  if (fault.kind === 'missing-key') {
    return {
      at: fault.node.span,
      message: `This entry has no effect without ${quote(fault.key)}. Add it.`,
    };
  }
  if (fault.kind === 'unknown-key') {
    const nearest = nearestName(fault.entry.key, fault.known);
    const hint = nearest ? `Did you mean ${quote(nearest)}?` : `Write ${oneOf(fault.known)}.`;
    return {
      at: fault.entry.keySpan,
      message: `claire ignores the key ${quote(fault.entry.key)}. ${hint}`,
    };
  }
  const found = fault.node.type === 'string' ? quote(fault.node.value) : describeType(fault.node);
  return { at: fault.node.span, message: `This value must be ${fault.expected}, not ${found}.` };
}
