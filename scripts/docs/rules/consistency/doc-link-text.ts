import { quote } from '../../../syntax/phrases.ts';
import { linksOf } from '../../links/links.ts';
import { defineDocRule } from '../../rule.ts';

const VAGUE = /^[*_]*((click |see )?here|click( this)?|(this )?link|this|(read )?more)[*_.!]*$/i;

export default defineDocRule({
  id: 'doc-link-text',
  severity: 'suggestion',
  summary: 'A link is labelled "click here" or the like.',
  reason: 'Readers who skim, and screen readers that list the links, get the label alone.',
  check(page, { report }) {
    for (const { kind, syntax, label } of linksOf(page)) {
      if (kind !== 'link' || syntax !== 'inline' || !label || !VAGUE.test(label.text)) continue;
      const message = `${quote(label.text)} does not say where the link leads. Name the page or its topic.`;
      report({ file: page.file, at: label.span, message });
    }
  },
});
