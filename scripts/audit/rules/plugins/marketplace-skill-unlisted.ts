import { dirname } from 'node:path';
import { quote, series } from '../../../syntax/phrases.ts';
import { entryOf, nodeAt } from '../../../syntax/tree.ts';
import { isWithin } from '../../../workspace/paths.ts';
import { defineRule } from '../../rule.ts';
import { skills, wholeSetup } from '../../subjects/documents.ts';
import { declaredPaths, ownEntries } from '../../subjects/plugins.ts';
import { asDeclared, deadPaths } from './path-faults.ts';

export default defineRule({
  id: 'marketplace-skill-unlisted',
  severity: 'warning',
  loses: 'component',
  summary: 'No entry of the marketplace lists a skill in its shared skills/ folder.',
  reason:
    'When an entry\'s source is the root of the marketplace, its "skills" list is complete: the rest of skills/ is not scanned.',
  on: wholeSetup,
  check(setup, { report }) {
    const entries = ownEntries(setup);
    const [first] = entries;
    const isShared = first && dirname(dirname(first.file.path)) === setup.root;
    if (!isShared || !entries.every(({ node }) => nodeAt(node, 'skills'))) return;
    const listed = declaredPaths(setup).filter(({ key }) => key === 'skills');
    if (listed.length === 0 || deadPaths(setup).some(({ key }) => key === 'skills')) return;
    const lost = skills(setup)
      .filter(({ file }) => !listed.some(({ path }) => isWithin(path, file.path)))
      .map(({ file }) => quote(asDeclared(setup, dirname(file.path))));
    if (lost.length === 0) return;
    report({
      file: first.file,
      at: entryOf(first.node, 'skills')?.keySpan,
      message: `No plugin loads ${series(lost)}. Add what is missing to the "skills" of an entry.`,
    });
  },
});
