import { itemsOf, nodeAt, stringAt } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { intactAgents } from '../../subjects/definitions.ts';
import { fieldItems, type FieldItem } from '../../subjects/field-items.ts';

export interface Preload extends FieldItem {
  file: SourceFile;
}

/** Each name in each agent's `skills`, unless the field describes abilities in words. */
export const preloads = memoize((setup: Setup): Preload[] =>
  intactAgents(setup).flatMap(({ file, frontmatter }) => {
    const skills = nodeAt(frontmatter.fields, 'skills');
    const isProse = itemsOf(skills).some((item) => /\w \w/.test(stringAt(item)?.value ?? ''));
    return isProse ? [] : fieldItems(file, skills).map((item) => ({ ...item, file }));
  }),
);
