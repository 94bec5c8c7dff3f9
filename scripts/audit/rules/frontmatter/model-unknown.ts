import { isRetiredModel, looksLikeModelId } from '../../../host/models.ts';
import { quote } from '../../../syntax/phrases.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { usesOtherProvider } from '../../subjects/settings.ts';
import { familyIn, literalModels } from './literal-models.ts';

export default defineRule({
  id: 'model-unknown',
  severity: 'warning',
  loses: 'component',
  summary: 'A model id is not that of a current Claude model.',
  reason:
    'A model that is no alias goes to the API unchanged, with no check at load. The id of another ' +
    "vendor's model, or of an old one, works only behind a gateway that serves it.",
  on: (setup) => (usesOtherProvider(setup) ? [] : literalModels(setup)),
  check({ file, node, meant }, { report }) {
    const model = node.value.trim();
    if (meant !== undefined || (looksLikeModelId(model) && !isRetiredModel(model))) return;
    const family = familyIn(model);
    report({
      file,
      at: node.span,
      message:
        `${quote(model)} is sent to the API as it stands, and is not the id of a current Claude ` +
        `model. Unless your gateway serves it, write an alias such as ${quote(family ?? 'inherit')}.`,
      fix: family === undefined ? undefined : unsafe(setString(file, node, family)),
    });
  },
});
