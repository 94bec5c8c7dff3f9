import { edit, unsafe, type Fix } from '../../../audit/fix.ts';
import type { TextEdit } from '../../../syntax/edit.ts';
import { parseJson } from '../../../syntax/json.ts';
import { count } from '../../../syntax/phrases.ts';
import { spanAt } from '../../../syntax/span.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { examplesOf, type Example } from '../../examples/examples.ts';
import { defineDocRule } from '../../rule.ts';

export default defineDocRule({
  id: 'doc-fence-language',
  severity: 'suggestion',
  summary: 'A code block names no language.',
  reason:
    'The language turns on highlighting, tells a command from its output, and lets claire check ' +
    'that the example parses. It is reported once for each page.',
  check({ file }, { report }) {
    const bare = examplesOf(file).filter(({ opening }) => opening.info === '');
    const [first] = bare;
    if (!first) return;
    const language = evidentLanguage(first.code);
    const advice = language ? `"${language}"` : 'a language, such as "sh" or "text"';
    const others =
      bare.length > 1 ? ` The page has ${count(bare.length - 1, 'more block')} like it.` : '';
    report({
      file,
      at: first.opening.span,
      message: `This block does not say what it holds. Add ${advice}.${others}`,
      fix: labelling(file, bare),
    });
  },
});

/** The evident languages come first, so that `--fix` adds them. A later pass guesses the rest. */
function labelling(file: SourceFile, bare: readonly Example[]): Fix {
  const evident = bare.filter(({ code }) => evidentLanguage(code));
  return evident.length > 0 ? edit(file, evident.map(label)) : unsafe(edit(file, bare.map(label)));
}

function label({ opening, code }: Example): TextEdit {
  const afterMarker = spanAt(opening.span.start + opening.marker.length);
  return { span: afterMarker, text: evidentLanguage(code) ?? 'text' };
}

function evidentLanguage(code: string): string | undefined {
  if (code.startsWith('$ ')) return 'console';
  if (/^#!.*\b(ba)?sh\b/.test(code)) return 'sh';
  return /^\s*[{[]/.test(code) && parseJson(code).faults.length === 0 ? 'json' : undefined;
}
