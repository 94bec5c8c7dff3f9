import { quote } from '../../../syntax/phrases.ts';
import { nodeAt, plainValue, stringAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { wholeSetup } from '../../subjects/documents.ts';
import { marketplaceEntries } from '../../subjects/plugins.ts';

export default defineRule({
  id: 'marketplace-entry-duplicate',
  severity: 'error',
  loses: 'everything',
  summary: 'Two different plugins in a marketplace have the same name.',
  reason: 'A plugin is installed by its name, and Claude Code takes the first entry that has it.',
  on: wholeSetup,
  check(setup, { report }) {
    const sources = new Map<string, string>();
    for (const { file, node } of marketplaceEntries(setup)) {
      const [name, source] = [stringAt(node, 'name'), nodeAt(node, 'source')];
      if (!name || !source) continue;
      const written = JSON.stringify(plainValue(source));
      const first = sources.get(name.value) ?? written;
      sources.set(name.value, first);
      if (first === written) continue;
      const message = `This plugin cannot be installed: an earlier entry is also named ${quote(name.value)}. Rename one of them.`;
      report({ file, at: name.span, message });
    }
  },
});
