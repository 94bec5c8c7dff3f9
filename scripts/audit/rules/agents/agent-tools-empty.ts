import { defineRule } from '../../rule.ts';
import { grantLists } from './tool-lists.ts';

export default defineRule({
  id: 'agent-tools-empty',
  severity: 'warning',
  loses: 'component',
  summary: "An agent's tools field is empty, which gives it no tools.",
  reason:
    'Leaving `tools` out gives an agent every tool. Leaving it empty, or writing `[]`, gives it ' +
    'none: it can answer, but cannot read a file.',
  on: grantLists,
  check({ agent, entry: { keySpan, value }, items }, { report }) {
    const isEmpty =
      value.type === 'list'
        ? value.items.length === 0
        : value.type === 'null' || (value.type === 'string' && items.length === 0);
    if (!isEmpty) return;
    report({
      file: agent.file,
      at: keySpan,
      message:
        'This agent gets no tools at all. Unless that is meant, list some, or remove the field to give it all.',
    });
  },
});
