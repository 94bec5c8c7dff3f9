import { replace } from '../../../audit/fix.ts';
import { examplesOf, type ExampleFault } from '../../examples/examples.ts';
import { captionOf, isCommentedOut, isMarkedWrong, isSketch } from '../../examples/intent.ts';
import { jsonFault } from '../../examples/json-fault.ts';
import { tomlFault } from '../../examples/toml-fault.ts';
import { yamlFault } from '../../examples/yaml-fault.ts';
import { isInEnglish } from '../../language.ts';
import { defineDocRule } from '../../rule.ts';

const FAULT_FINDERS = new Map<string, (code: string, caption: string) => ExampleFault | undefined>([
  ['json', jsonFault],
  ['yaml', yamlFault],
  ['yml', yamlFault],
  ['toml', tomlFault],
]);

export default defineDocRule({
  id: 'doc-example-syntax',
  severity: 'warning',
  summary: 'A JSON, YAML or TOML example does not parse.',
  reason:
    'Readers copy examples. One that is plainly not meant to be copied passes: a fragment, one ' +
    'with an ellipsis, a placeholder or a template, and one that the text marks as wrong.',
  check(page, { report }) {
    const { file } = page;
    for (const example of examplesOf(file)) {
      const { language, code } = example;
      const findFault = FAULT_FINDERS.get(language);
      if (!findFault || isSketch(code)) continue;
      const fault = findFault(code, captionOf(file, example));
      if (!fault || isMarkedWrong(file, example) || isCommentedOut(file, example)) continue;
      // The text may say that it is wrong, in words that are not known here.
      if (!isInEnglish(page)) return;
      const at = example.locate(fault.span);
      report({
        file,
        at,
        message: `This ${language.toUpperCase()} example fails when it is copied: ${fault.problem}.`,
        fix: fault.isSurplus ? replace(file, at, '') : undefined,
      });
    }
  },
});
