import { replace, unsafe } from '../../../audit/fix.ts';
import { quote } from '../../../syntax/phrases.ts';
import type { Span } from '../../../syntax/span.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { audienceOf } from '../../links/audience.ts';
import { bracketsOf } from '../../links/brackets.ts';
import { defineDocRule } from '../../rule.ts';

const DEFINED_LABEL = /\[([^[\]\n]+)\]:/g;
/** Footnotes, and names of code that rustdoc or mkdocstrings resolve. */
const RESOLVED_ELSEWHERE = /^\^|[`.:{]/;

export default defineDocRule({
  id: 'doc-reference-undefined',
  severity: 'warning',
  summary: 'A reference link has no definition.',
  reason:
    'Without a line "[label]: target" on the same page, "[text][label]" is printed as it stands, brackets and all.',
  check(page, { report }) {
    const { file } = page;
    const audience = audienceOf(page);
    if (audience === 'elsewhere' || !file.text.includes('][')) return;
    // A template tag can write definitions.
    if (audience === 'site' && file.text.includes('{%')) return;
    const labels = new Set(
      [...file.text.matchAll(DEFINED_LABEL)].map(([, label = '']) => normalise(label)),
    );
    for (const { text, label: at } of referencesIn(file)) {
      const label = normalise(file.text.slice(at.start, at.end));
      if (label === '' || labels.has(label) || RESOLVED_ELSEWHERE.test(label)) continue;
      // "[1][2]" cites sources and "[Bug][UI]" tags a title. A generator may share definitions.
      const meant = nearestName(label, labels);
      const isTag = !meant && /^[A-Z]/.test(file.text.charAt(at.start)) && text !== '';
      const readsAsLink = labels.size > 0 || (audience === 'repository' && text.includes(' '));
      if (isTag || /^\d+$/.test(text) || !readsAsLink) continue;
      const hint = meant ? `Did you mean ${quote(meant)}?` : 'Define it, or write the link inline.';
      report({
        file,
        at,
        message: `This is printed as text: the page does not define ${quote(label)}. ${hint}`,
        fix: meant && text !== '' ? unsafe(replace(file, at, meant)) : undefined,
      });
    }
  },
});

/** `[text][label]`, and `[label][]` with an empty text; but not `rows[0][1]` or `[a][b](c)`. */
function referencesIn(file: SourceFile): { text: string; label: Span }[] {
  const byStart = new Map(bracketsOf(file).map((span) => [span.start, span]));
  return bracketsOf(file).flatMap((first) => {
    const second = byStart.get(first.end + 2);
    if (!second || /[\w\])]/.test(file.text.charAt(first.start - 2))) return [];
    if (/[([]/.test(file.text.charAt(second.end + 1))) return [];
    if (second.start === second.end) return { text: '', label: first };
    return { text: file.text.slice(first.start, first.end), label: second };
  });
}

function normalise(label: string): string {
  return label
    .trim()
    .replace(/[\s>]+/g, ' ')
    .toLowerCase();
}
