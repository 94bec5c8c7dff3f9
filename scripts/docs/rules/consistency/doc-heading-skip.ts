import { isChangelog } from '../../changelog.ts';
import { headingsOf } from '../../links/headings.ts';
import { defineDocRule } from '../../rule.ts';

export default defineDocRule({
  id: 'doc-heading-skip',
  severity: 'suggestion',
  summary: 'A heading is more than one level below the one before it.',
  reason:
    'Screen readers and generated contents lists build an outline from the levels, in which a ' +
    'skipped level reads as a missing section.',
  check(page, { report }) {
    if (isChangelog(page)) return;
    const { file } = page;
    const headings = headingsOf(file);
    for (const [index, { level, span }] of headings.entries()) {
      const above = headings[index - 1]?.level ?? level;
      if (level <= above + 1) continue;
      const message = `This heading jumps from level ${above} to ${level}. Make it level ${above + 1}.`;
      report({ file, at: span, message });
    }
  },
});
