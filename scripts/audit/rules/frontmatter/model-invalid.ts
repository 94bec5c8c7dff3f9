import { quote } from '../../../syntax/phrases.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { usesOtherProvider } from '../../subjects/settings.ts';
import { literalModels } from './literal-models.ts';

export default defineRule({
  id: 'model-invalid',
  severity: 'error',
  loses: 'component',
  summary: 'A model is neither an alias nor a model id.',
  reason:
    'In frontmatter, only aliases such as `sonnet`, `opus`, `haiku` and `inherit` are resolved. Any ' +
    'other text goes to the API as the model id, `default` and `sonnet-4.5` included.',
  on: literalModels,
  check({ file, node, meant }, { report, setup }) {
    if (meant === undefined) return;
    report({
      file,
      at: node.span,
      message: `${quote(node.value)} is sent to the API as it stands, and no model has that id. Write ${quote(meant)}.`,
      // A gateway may have names of its own.
      severity: usesOtherProvider(setup) ? 'warning' : undefined,
      fix: unsafe(setString(file, node, meant)),
    });
  },
});
