import { HOOK_SHELLS, type FieldKind } from '../../../host/hook-handler.ts';
import { oneOf } from '../../../syntax/phrases.ts';
import type { DataNode } from '../../../syntax/tree.ts';
import { replace } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { typedHandlers } from './handlers.ts';
import { lossOfMalformed } from './loss.ts';

interface Expectation {
  wording: string;
  accepts: (node: DataNode) => boolean;
  /** The text of the value that a string was plainly meant to be. */
  unquote?: (text: string) => string | undefined;
}

const isText = (node: DataNode): boolean => node.type === 'string';

const EXPECTED: Record<FieldKind, Expectation> = {
  text: { wording: 'one string', accepts: isText },
  texts: {
    wording: 'a list of strings',
    accepts: (node) => node.type === 'list' && node.items.every(isText),
    unquote: (text) => (/^[^\s,]+$/.test(text) ? `[${JSON.stringify(text)}]` : undefined),
  },
  'text-map': {
    wording: 'an object of strings',
    accepts: (node) => node.type === 'map' && node.entries.every(({ value }) => isText(value)),
  },
  map: { wording: 'an object', accepts: (node) => node.type === 'map' },
  flag: {
    wording: 'true or false, without quotes',
    accepts: (node) => node.type === 'boolean',
    unquote: (text) => /^(true|false)$/.exec(text)?.[0],
  },
  seconds: {
    wording: 'a number of seconds above 0, without quotes',
    accepts: (node) => node.type === 'number' && node.value > 0,
    unquote: (text) => /^([1-9]\d*(?:\.\d+)?)s?$/.exec(text)?.[1],
  },
  url: {
    wording: 'a whole URL, with its scheme and no variable for the host',
    accepts: (node) => node.type === 'string' && URL.canParse(node.value),
  },
  shell: {
    wording: oneOf(HOOK_SHELLS),
    accepts: (node) => node.type === 'string' && HOOK_SHELLS.includes(node.value),
  },
};

export default defineRule({
  id: 'hook-field-invalid',
  severity: 'error',
  loses: 'everything',
  summary: 'A field of a hook handler has the wrong kind of value.',
  reason:
    'Nothing is converted: "10" is not a timeout and "true" is not a flag. Claude Code skips the ' +
    'handler, and under PreToolUse or PermissionRequest it drops the whole settings file, plugin ' +
    'or agent.',
  on: typedHandlers,
  check({ block, event, node, fields }, { report }) {
    for (const { key, value } of node.entries) {
      const kind = fields.get(key);
      if (!kind || EXPECTED[kind].accepts(value)) continue;
      const { wording, unquote } = EXPECTED[kind];
      const meant = value.type === 'string' ? unquote?.(value.value) : undefined;
      const { sentence, loses } = lossOfMalformed(block, event);
      report({
        file: block.file,
        at: value.span,
        message: `${sentence} "${key}" must be ${wording}.`,
        loses,
        fix: meant === undefined ? undefined : replace(block.file, value.span, meant),
      });
    }
  },
});
