import { parsePermissionRule } from '../../../host/permission-rule.ts';
import { nodeAt } from '../../../syntax/tree.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { fieldItems, type FieldItem } from '../../subjects/field-items.ts';

export interface BashGrant extends FieldItem {
  /** What a command must start with: `git add` for `Bash(git add:*)`, and nothing for `Bash`. */
  prefix: string;
  isExact: boolean;
}

/** The Bash entries of `allowed-tools`. */
export const bashGrantsOf = memoize(({ file, frontmatter }: Component): BashGrant[] =>
  fieldItems(file, nodeAt(frontmatter.fields, 'allowed-tools')).flatMap((item) => {
    const { tool, content = '*' } = parsePermissionRule(item.text);
    if (tool !== 'Bash' || content === '') return [];
    const [prefix = ''] = content.split(/:?\*/);
    return { ...item, prefix: prefix.trim(), isExact: !content.includes('*') };
  }),
);
