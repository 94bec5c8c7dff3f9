import { quote } from '../../../syntax/phrases.ts';
import { lineStarts, positionAt } from '../../../syntax/span.ts';
import { groupBy } from '../../../workspace/group-by.ts';
import { isChangelog } from '../../changelog.ts';
import { headingsOf } from '../../links/headings.ts';
import { defineDocRule } from '../../rule.ts';
import { siblingGroups } from './sibling-groups.ts';

export default defineDocRule({
  id: 'doc-heading-duplicate',
  severity: 'suggestion',
  summary: 'Two headings in one section are the same.',
  reason:
    'A link by that name reaches only the first. The same heading in different sections, such ' +
    'as "Options" under each command, passes.',
  check(page, { report }) {
    if (isChangelog(page)) return;
    const { file } = page;
    const starts = lineStarts(file.text);
    for (const siblings of siblingGroups(headingsOf(file))) {
      for (const [text, [first, ...repeats]] of groupBy(siblings, (heading) => [heading.text])) {
        if (!first || text === '') continue;
        const { line } = positionAt(starts, first.span.start);
        const message = `${quote(text)} is also the heading on line ${line}. Merge the sections, or rename one.`;
        for (const { span } of repeats) report({ file, at: span, message });
      }
    }
  },
});
