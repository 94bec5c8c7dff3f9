import {
  isModelAlias,
  isRetiredModel,
  looksLikeModelId,
  MODEL_FAMILIES,
} from '../../../host/models.ts';
import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { usesOtherProvider } from '../../subjects/settings.ts';

export default defineRule({
  id: 'settings-model-unknown',
  severity: 'warning',
  loses: 'component',
  summary: 'The "model" setting is neither an alias nor the id of a current Claude model.',
  reason:
    'Only aliases such as "sonnet" and "opus" are resolved. Any other text goes to the API ' +
    'unchanged, "default" and "inherit" included, and works only where a gateway serves it.',
  on: (setup) => (usesOtherProvider(setup) ? [] : setup.settings),
  check({ file, root }, { report }) {
    const node = stringAt(root, 'model');
    if (!node?.value || isCurrentModel(node.value)) return;
    const family =
      MODEL_FAMILIES.find((name) => node.value.toLowerCase().includes(name)) ??
      nearestName(node.value, MODEL_FAMILIES);
    const remedy = family
      ? `Did you mean ${quote(family)}?`
      : 'Write an alias such as "sonnet", or remove the setting.';
    report({
      file,
      at: node.span,
      message: `${quote(node.value)} is sent to the API as it stands, and no current Claude model has that id. ${remedy}`,
      fix: family === undefined ? undefined : unsafe(setString(file, node, family)),
    });
  },
});

/** "inherit" is resolved only in frontmatter. */
function isCurrentModel(model: string): boolean {
  if (isModelAlias(model)) return model.toLowerCase() !== 'inherit';
  return looksLikeModelId(model) && !isRetiredModel(model);
}
