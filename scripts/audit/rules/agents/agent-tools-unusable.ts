import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { grantLists, resolvesToNothing } from './tool-lists.ts';

const EVERYTHING = /^(?:all(?: tools)?|any|inherit|default|\[\*\])$/i;

export default defineRule({
  id: 'agent-tools-unusable',
  severity: 'error',
  loses: 'component',
  summary: "An agent's tools field names no tool.",
  reason:
    '`tools` takes tool names, as a list or separated by commas. Words such as `all` and `inherit` ' +
    'resolve to nothing, and the agent refuses to start. A map gives it no tools.',
  on: grantLists,
  check(list, { report }) {
    const { file } = list.agent;
    const { keySpan, value } = list.entry;
    const isEmptyList = value.type === 'list' && value.items.length === 0;
    const isOtherShape =
      list.items.length === 0 && !isEmptyList && value.type !== 'string' && value.type !== 'null';
    if (!isOtherShape && !resolvesToNothing(list)) return;
    // `tools: false` asks for none, and gets none.
    if (value.type === 'boolean' && !value.value) return;
    const problem = isOtherShape
      ? 'This agent gets no tools, because the value is not a list of names.'
      : 'This agent refuses to start, because nothing in its list is a tool.';
    const meansAll = EVERYTHING.test(list.items.map(({ text }) => text).join(' '));
    report({
      file,
      at: keySpan,
      message: `${problem} Write names such as "Read, Edit", "*" for all tools, or [] for none.`,
      fix: meansAll ? unsafe(replace(file, value.span, '"*"')) : undefined,
    });
  },
});
