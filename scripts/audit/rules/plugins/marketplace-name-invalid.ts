import { isIdPart, isReservedMarketplaceName } from '../../../host/plugins/marketplace.ts';
import { quote } from '../../../syntax/phrases.ts';
import { stringAt, type DataNode } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { MARKETPLACE_LOSS, marketplaces } from '../../subjects/plugins.ts';
import { nameProblem } from './name-problem.ts';

export default defineRule({
  id: 'marketplace-name-invalid',
  severity: 'error',
  loses: 'everything',
  summary: "A marketplace's name is reserved, or holds a forbidden character.",
  reason:
    'The name is half of the id "plugin@marketplace", so it has no spaces or slashes. Claude Code ' +
    "also refuses the names of Anthropic's marketplaces, and names that sound like them.",
  on: marketplaces,
  check({ file, node }, { report }) {
    const name = stringAt(node, 'name');
    if (!name?.value) return;
    if (!isIdPart(name.value)) {
      report(nameProblem(file, name, MARKETPLACE_LOSS));
    } else if (isReservedMarketplaceName(name.value) && !isOwnedByAnthropic(node)) {
      const message = `${MARKETPLACE_LOSS} ${quote(name.value)} is reserved for Anthropic: name it after yourself or your team.`;
      report({ file, at: name.span, message });
    }
  },
});

function isOwnedByAnthropic(marketplace: DataNode): boolean {
  return (
    stringAt(marketplace, 'owner', 'name')?.value === 'Anthropic' ||
    (stringAt(marketplace, 'owner', 'email')?.value ?? '').endsWith('@anthropic.com')
  );
}
