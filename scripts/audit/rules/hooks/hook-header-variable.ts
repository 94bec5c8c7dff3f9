import { entriesOf, nodeAt, stringsOf } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { typedHandlers } from './handlers.ts';

/** Capitals only, so that the tail of a literal secret is unlikely to be taken for a name. */
const VARIABLE = /\$\{([A-Z_][A-Z\d_]*)\}|(?<!\w)\$([A-Z_][A-Z\d_]*)\b/g;

export default defineRule({
  id: 'hook-header-variable',
  severity: 'warning',
  loses: 'component',
  summary: 'A header of an http hook uses a variable that "allowedEnvVars" does not list.',
  reason:
    'Only the variables in "allowedEnvVars" are filled into headers. Any other becomes an empty ' +
    'string, so the request goes out without its token.',
  on: typedHandlers,
  check({ block, node, type }, { report }) {
    if (type !== 'http') return;
    const allowed = stringsOf(nodeAt(node, 'allowedEnvVars')).map(({ value }) => value);
    for (const header of entriesOf(nodeAt(node, 'headers')).flatMap(({ value }) =>
      stringsOf(value),
    )) {
      const unlisted = [...header.value.matchAll(VARIABLE)]
        .map(([, braced, bare]) => braced ?? bare ?? '')
        .find((name) => !allowed.includes(name));
      if (unlisted === undefined) continue;
      report({
        file: block.file,
        at: header.span,
        message: `$${unlisted} is sent as an empty string. Add "${unlisted}" to "allowedEnvVars".`,
      });
    }
  },
});
