import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { entriesOf, itemsOf, nodeAt, type DataNode, type Entry } from '../../../syntax/tree.ts';
import { configFaults } from '../../../workspace/config/faults.ts';
import { defineRule, type Problem } from '../../rule.ts';

export default defineRule({
  id: 'config-invalid',
  severity: 'warning',
  loses: 'everything',
  summary: 'claire.yaml has an entry that claire cannot use.',
  reason:
    'claire skips a faulty entry and applies the rest. When the file does not parse, none of it applies.',
  on: (setup) => (setup.config ? [setup.config] : []),
  check(config, { report, ruleIds }) {
    const unknownRules = gradedRules(config.root).filter(({ key }) => !ruleIds.includes(key));
    const faults = [
      ...configFaults(config),
      ...unknownRules.map((entry) => describeUnknownRule(entry, ruleIds)),
    ];
    for (const { at, message } of faults) report({ file: config.file, at, message });
  },
});

function gradedRules(root: DataNode | undefined): Entry[] {
  const sections = [nodeAt(root, 'audit'), ...itemsOf(nodeAt(root, 'audit', 'overrides'))];
  return sections.flatMap((section) => entriesOf(nodeAt(section, 'rules')));
}

function describeUnknownRule(
  { key, keySpan }: Entry,
  ruleIds: readonly string[],
): Omit<Problem, 'file'> {
  const nearest = nearestName(key, ruleIds);
  const hint = nearest ? `Did you mean ${quote(nearest)}?` : '`claire explain` lists them.';
  return { at: keySpan, message: `This has no effect: there is no rule ${quote(key)}. ${hint}` };
}
