import {
  isModelAlias,
  looksLikeModelId,
  MODEL_ALIASES,
  MODEL_FAMILIES,
} from '../../../host/models.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { stringAt, type StringNode } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { intactComponents } from '../../subjects/definitions.ts';

export interface LiteralModel {
  file: SourceFile;
  node: StringNode;
  /** The alias that it plainly stands for, if it cannot be anybody's model id. */
  meant: string | undefined;
}

const NO_PREFERENCE = /^(?:default|auto|inherited|parent|current|none|any)$/i;
/** `sonnet-4.5`, `opus 4`, `claude-sonnet`, `Claude Sonnet 4`, but not `claude-sonnet-4.5`. */
const FAMILY_IN_WORDS = /^(?:claude[-_ ]?[a-z]+|claude .*|[a-z]+[-_ ]?[\d.-]+|[a-z]+-latest)$/i;

/** The `model` values that are no alias, and so go to the API as they are written. */
export const literalModels = memoize((setup: Setup): LiteralModel[] =>
  intactComponents(setup).flatMap(({ file, kind, frontmatter }) => {
    const node = kind === 'output-style' ? undefined : stringAt(frontmatter.fields, 'model');
    const model = node?.value.trim();
    if (!node || !model || isModelAlias(model)) return [];
    return [{ file, node, meant: looksLikeModelId(model) ? undefined : aliasFor(model) }];
  }),
);

export function familyIn(model: string): string | undefined {
  return MODEL_FAMILIES.find((family) => model.toLowerCase().includes(family));
}

function aliasFor(model: string): string | undefined {
  if (NO_PREFERENCE.test(model)) return 'inherit';
  const family = FAMILY_IN_WORDS.test(model) ? familyIn(model) : undefined;
  return family ?? nearestName(model, MODEL_ALIASES);
}
