import { replace, unsafe } from '../../../audit/fix.ts';
import { parseJson } from '../../../syntax/json.ts';
import { spanAt } from '../../../syntax/span.ts';
import { examplesOf } from '../../examples/examples.ts';
import { defineDocRule } from '../../rule.ts';

export default defineDocRule({
  id: 'doc-fence-language',
  severity: 'suggestion',
  summary: 'A code block names no language.',
  reason:
    'The language turns on highlighting, tells a command from its output, and lets claire check ' +
    'that the example parses.',
  check({ file }, { report }) {
    for (const { opening, code } of examplesOf(file)) {
      if (opening.info !== '') continue;
      const language = evidentLanguage(code);
      const advice = language ? `"${language}"` : 'a language, such as "sh" or "text"';
      const afterMarker = spanAt(opening.span.start + opening.marker.length);
      const fix = replace(file, afterMarker, language ?? 'text');
      report({
        file,
        at: opening.span,
        message: `This block does not say what it holds. Add ${advice}.`,
        fix: language ? fix : unsafe(fix),
      });
    }
  },
});

function evidentLanguage(code: string): string | undefined {
  if (code.startsWith('$ ')) return 'console';
  if (/^#!.*\b(ba)?sh\b/.test(code)) return 'sh';
  return /^\s*[{[]/.test(code) && parseJson(code).faults.length === 0 ? 'json' : undefined;
}
