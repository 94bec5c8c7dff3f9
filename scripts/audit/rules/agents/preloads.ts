import { nodeAt } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { intactAgents } from '../../subjects/definitions.ts';
import { fieldItems, type FieldItem } from '../../subjects/field-items.ts';

export interface Preload extends FieldItem {
  file: SourceFile;
}

/** Each name in each agent's `skills`. */
export const preloads = memoize((setup: Setup): Preload[] =>
  intactAgents(setup).flatMap(({ file, frontmatter }) =>
    fieldItems(file, nodeAt(frontmatter.fields, 'skills')).map((item) => ({ ...item, file })),
  ),
);
